// What the guest side of a seam uses to reach the host.
import type { Registration } from '../../../api/v1/index.js';
import { current } from './current-call.js';
import { callNative } from './natives.js';
import type { GuestMessage, Outcome } from './protocol.js';

type Callback = (...args: never[]) => unknown;

export const callbacks = new Map<string, Callback>();
let lastRequestId = 0;

export function send(message: GuestMessage): void {
  callNative('send', message);
}

/** Makes a host call. The host runs a call's requests one after another, in order. */
export function callHost<Result>(name: string, args: object): Promise<Result> {
  return request(name, args);
}

/** Makes an immediate host call: for getters, and for what must be able to throw at once. */
export function askHost<Result>(name: string, args: object = {}): Result {
  return unwrap(callNative('ask', { type: 'ask', name, args } satisfies GuestMessage) as Outcome);
}

/** Makes a host call that runs `work` in its midst, such as inside a savepoint. What `work` gives stays in the guest. */
export async function callHostAround<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
  let result: Promise<Result> | undefined;
  const block = async () => {
    result = (async () => work())();
    await result;
  };
  await request(name, {}, block).catch(async (error: unknown) => {
    await result;
    throw error;
  });
  return result as Promise<Result>;
}

/** Offers `callback` to the host, whose call `name` gets `args` and may refuse by throwing. */
export function registerCallback(name: string, args: object, callback: Callback): Registration {
  if (typeof callback !== 'function') throw new TypeError(`${name}: the handler must be a function.`);
  // Made from the arguments, so that every instance gives one callback the same key, in whatever order it registers.
  let key = `${name} ${JSON.stringify(args)}`;
  while (callbacks.has(key)) key += '+';
  askHost(name, { ...args, callbackKey: key });
  callbacks.set(key, callback);
  return { close: () => void askHost('registration.close', { callbackKey: key }) };
}

/** An error from the host gets the stack of the plug-in's code that asked. */
export function unwrap<Result>(outcome: Outcome, callSite?: Error): Result {
  if (!outcome.error) return outcome.value as Result;
  outcome.error.stack = (callSite ?? new Error()).stack;
  throw outcome.error;
}

function request<Result>(name: string, args: object, block?: () => Promise<void>): Promise<Result> {
  const callSite = new Error();
  const { requests, scope } = current.call;
  const id = ++lastRequestId;
  return new Promise<Outcome>((settle) => {
    send({ type: 'request', id, scope, name, args });
    requests.set(id, { name, scope, block, settle });
  }).then((outcome) => unwrap(outcome, callSite));
}
