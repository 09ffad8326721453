// What the guest's URL, TextEncoder and so on are built on. These run in the worker, and reach nothing outside it.
import { randomBytes, randomUUID } from 'node:crypto';
import { TextDecoder } from 'node:util';
import { URL_PARTS, type UrlPart, type UrlParts } from '../guest/globals/url-parts.js';

interface Decoding {
  readonly streamId: number;
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  readonly stream: boolean;
}

const MAX_RANDOM_BYTES = 65_536;
const MAX_OPEN_STREAMS = 1000;

/** The decoders that are in the middle of a stream, and may hold half a character. */
const openStreams = new Map<number, TextDecoder>();

export const pureFunctions = {
  atob: (base64: string) => atob(base64),
  btoa: (binary: string) => btoa(binary),
  randomUuid: (): string => randomUUID(),

  randomBytes(length: number): Uint8Array {
    if (length > MAX_RANDOM_BYTES) throw new RangeError(`At most ${MAX_RANDOM_BYTES} random bytes come at a time.`);
    return randomBytes(length);
  },

  encodingOf: (label: string) => new TextDecoder(label).encoding,
  encodeText: (text: string): Uint8Array => new TextEncoder().encode(text),

  encodeTextUpTo(text: string, maxBytes: number): { read: number; bytes: Uint8Array } {
    const bytes = new Uint8Array(Math.min(maxBytes, Buffer.byteLength(text)));
    const { read, written } = new TextEncoder().encodeInto(text, bytes);
    return { read, bytes: bytes.subarray(0, written) };
  },

  decodeText(bytes: ArrayBuffer | ArrayBufferView, { streamId, encoding, fatal, ignoreBOM, stream }: Decoding): string {
    const decoder = openStreams.get(streamId) ?? new TextDecoder(encoding, { fatal, ignoreBOM });
    openStreams.delete(streamId);
    if (stream && openStreams.size >= MAX_OPEN_STREAMS) throw new RangeError('Too many TextDecoder streams are open.');
    const text = decoder.decode(bytes as Uint8Array, { stream });
    if (stream) openStreams.set(streamId, decoder);
    return text;
  },

  parseUrl: (url: string, base: string | null) => partsOf(new URL(url, base ?? undefined)),

  changeUrl(href: string, part: UrlPart, value: string): UrlParts {
    const url = new URL(href);
    if (part !== 'origin' && URL_PARTS.includes(part)) url[part] = value;
    return partsOf(url);
  },

  parseQuery: (query: string): [string, string][] => [...new URLSearchParams(query)],
  formatQuery: (pairs: [string, string][]) => new URLSearchParams(pairs).toString(),
};

export type PureFunctions = typeof pureFunctions;

function partsOf(url: URL): UrlParts {
  return Object.fromEntries(URL_PARTS.map((part) => [part, url[part]])) as UrlParts;
}
