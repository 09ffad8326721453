import { compute } from '../compute.js';

export const crypto = {
  randomUUID: (): string => compute('randomUuid'),

  getRandomValues<View extends ArrayBufferView>(view: View): View {
    const isOfIntegers = ArrayBuffer.isView(view) && !/Float|DataView/.test(view.constructor.name);
    if (!isOfIntegers) throw new TypeError('getRandomValues needs a typed array of integers.');
    new Uint8Array(view.buffer, view.byteOffset, view.byteLength).set(compute('randomBytes', view.byteLength));
    return view;
  },
};
