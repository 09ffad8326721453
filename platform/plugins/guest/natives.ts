import { NATIVES_GLOBAL } from './protocol.js';
import { decode, encode, type Wire } from './wire.js';

type Native = (json: string, ...buffers: ArrayBuffer[]) => [string, ...ArrayBuffer[]] | undefined;

/** `send` and `ask` reach the host. `compute` runs one of the worker's pure functions. */
export type NativeName = 'send' | 'ask' | 'compute';

const natives: Record<NativeName, Native> = Reflect.get(globalThis, NATIVES_GLOBAL);
Reflect.deleteProperty(globalThis, NATIVES_GLOBAL);

export function callNative(name: NativeName, value: unknown): unknown {
  const request: Wire = encode(value);
  const reply = natives[name](request.json, ...request.buffers);
  if (!reply) return undefined;
  const [json, ...buffers] = reply;
  return decode({ json, buffers });
}
