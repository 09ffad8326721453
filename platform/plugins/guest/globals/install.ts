import { console } from './console.js';
import { crypto } from './crypto.js';
import { atob, btoa, TextDecoder, TextEncoder } from './encoding.js';
import { structuredClone } from './structured-clone.js';
import { clearTimeout, queueMicrotask, setInterval, setTimeout } from './timers.js';
import { URLSearchParams } from './url-search-params.js';
import { URL } from './url.js';

/** Adds what authors expect of modern JavaScript and the language itself lacks. */
export function installGlobals(): void {
  Object.assign(globalThis, {
    atob,
    btoa,
    clearInterval: clearTimeout,
    clearTimeout,
    console,
    crypto,
    queueMicrotask,
    setInterval,
    setTimeout,
    structuredClone,
    TextDecoder,
    TextEncoder,
    URL,
    URLSearchParams,
  });
}
