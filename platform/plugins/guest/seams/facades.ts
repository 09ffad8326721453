import type { Facades } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';

// `await` and `JSON.stringify` look for these, and must not take them for methods.
const PROBED_NAMES = ['then', 'toJSON'];

function answering(member: (name: string) => unknown): object {
  const get = (target: object, name: string | symbol): unknown =>
    typeof name === 'symbol' || name in target || PROBED_NAMES.includes(name)
      ? Reflect.get(target, name)
      : member(name);
  return new Proxy({}, { get });
}

/** Any name goes to the host, which knows the modules and their methods. */
export const facades = answering((module) =>
  answering(
    (method) =>
      (...args: unknown[]) =>
        callHost('facades.call', { module, method, args }),
  ),
) as Facades;
