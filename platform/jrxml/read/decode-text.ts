import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';

/** The bytes are not text in the encoding that they claim. */
export class EncodingFault extends Error {
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

const SNIFFED_BYTES = 1024;

// UTF-32LE comes before UTF-16LE, whose mark starts the same way.
const BYTE_ORDER_MARKS = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

/** Java's names that iconv-lite lacks. Files that claim Latin-1 are in practice its Windows superset. */
const ALIASES = new Map([
  ['iso88591', 'windows-1252'],
  ['latin1', 'windows-1252'],
  ['ms932', 'shift_jis'],
  ['ms936', 'gbk'],
  ['ms874', 'windows-874'],
  ['usascii', 'utf-8'],
  ['ascii', 'utf-8'],
  ['utf8', 'utf-8'],
]);

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Loaded only for a file that is not UTF-8. */
export function iconv(): typeof Iconv.default {
  return createRequire(import.meta.url)('iconv-lite') as typeof Iconv.default;
}

/** The encoding that a byte-order mark, or the zero bytes of UTF-16 in ASCII characters, give away. */
export function evidentEncoding(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  if (bytes[0] && bytes[1] === 0) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (bytes[0] === 0 && bytes[1]) return 'utf-16be';
  // Text that starts in another script still has separators and line ends.
  const start = asBuffer(bytes).toString('latin1', 0, SNIFFED_BYTES);
  const pairs = start.includes('\0') ? (start.match(/[^]{2}/g) ?? []) : [];
  const [little = 0, big = 0] = [/[\t\n\r,;]\0/, /\0[\t\n\r,;]/].map(
    (mark) => pairs.filter((pair) => mark.test(pair)).length,
  );
  if (Math.max(little, big) < 2) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

export function knownEncoding(name: string): string {
  const encoding = ALIASES.get(name.toLowerCase().replace(/[-_]/g, '')) ?? name.toLowerCase();
  if (encoding === 'utf-8' || iconv().encodingExists(encoding)) return encoding;
  throw new EncodingFault(`the encoding '${name}' is unknown; save the file as UTF-8`);
}

function notUtf8(line: number): EncodingFault {
  return new EncodingFault('the text is not valid UTF-8; save the file as UTF-8, or declare its encoding', line);
}

function decodeUtf8(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  if (!isUtf8(bytes)) throw notUtf8(text.slice(0, text.indexOf('\ufffd')).split('\n').length);
  return text.replace(/^\ufeff+/, '');
}

/** What the bytes show wins over what is declared: editors change an encoding and leave the declaration. */
export function decodeText(bytes: Uint8Array, declared = 'utf-8'): string {
  const encoding = evidentEncoding(bytes) ?? knownEncoding(/^utf-?(16|32)/i.test(declared) ? 'utf-8' : declared);
  return encoding === 'utf-8' ? decodeUtf8(asBuffer(bytes)) : iconv().decode(asBuffer(bytes), encoding);
}
