import type { PureFunctions } from '../sandbox/pure-functions.js';
import { unwrap } from './host.js';
import { callNative } from './natives.js';
import type { Outcome } from './protocol.js';

/** Runs one of the worker's pure functions, which are exact to their standards and far faster than guest code. */
export function compute<Name extends keyof PureFunctions>(
  name: Name,
  ...args: Parameters<PureFunctions[Name]>
): ReturnType<PureFunctions[Name]> {
  return unwrap(callNative('compute', { name, args }) as Outcome);
}
