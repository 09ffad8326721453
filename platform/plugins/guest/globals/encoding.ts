import { compute } from '../compute.js';

type Bytes = ArrayBuffer | ArrayBufferView;

let lastStreamId = 0;

export class TextEncoder {
  readonly encoding = 'utf-8';

  encode(text = ''): Uint8Array {
    return compute('encodeText', String(text));
  }

  encodeInto(text: string, destination: Uint8Array): { read: number; written: number } {
    const { read, bytes } = compute('encodeTextUpTo', String(text), destination.length);
    destination.set(bytes);
    return { read, written: bytes.length };
  }
}

export class TextDecoder {
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  private readonly streamId = ++lastStreamId;

  constructor(label = 'utf-8', options: { fatal?: boolean; ignoreBOM?: boolean } = {}) {
    this.encoding = compute('encodingOf', String(label));
    this.fatal = Boolean(options.fatal);
    this.ignoreBOM = Boolean(options.ignoreBOM);
  }

  decode(bytes: Bytes = new Uint8Array(), options: { stream?: boolean } = {}): string {
    const { streamId, encoding, fatal, ignoreBOM } = this;
    return compute('decodeText', bytes, { streamId, encoding, fatal, ignoreBOM, stream: Boolean(options.stream) });
  }
}

export const atob = (base64: string): string => compute('atob', String(base64));
export const btoa = (binary: string): string => compute('btoa', String(binary));
