import { limitExceeded, type Limits } from '../limits.js';
import { evidentEncoding, iconv } from '../read/decode-text.js';

/** A data file that is in memory, or one that streams. `open` may be called more than once. */
export type DataFile =
  { readonly name: string; readonly bytes: Uint8Array } | { readonly name: string; open(): AsyncIterable<Uint8Array> };

/** A table is CSV or a workbook. */
export type DataFormat = 'json' | 'jsonl' | 'xml' | 'table';

const CHUNK_BYTES = 64 * 1024;
const FORMATS_BY_EXTENSION = new Map<string, DataFormat>([
  ['json', 'json'],
  ['jsonl', 'jsonl'],
  ['ndjson', 'jsonl'],
  ['xml', 'xml'],
]);
const SIGNATURES = [
  ['PK\x03\x04', 'zip'],
  ['\xd0\xcf\x11\xe0', 'an Excel 97-2003 workbook (.xls), or one with a password'],
  ['%PDF-', 'a PDF file'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['\x1f\x8b', 'packed with gzip'],
] as const;
/** Tried in order. A header such as `[id],[name]` or `<none>;a` is none of them. */
const FORMATS_BY_START: readonly [RegExp, DataFormat][] = [
  [/^\{[^\r\n]*\}[ \t]*[\r\n]\s*\{/, 'jsonl'],
  [/^(\{\s*["}]|\[\s*([{["]|\]\s*$))/, 'json'],
  [/^<([?!]|[^\s<>,;]+(\s[^<>]*)?>(?![,;\t|]\s*[^\s<]))/, 'xml'],
];

export async function* chunksOf(file: DataFile): AsyncGenerator<Uint8Array> {
  if ('open' in file) return yield* file.open();
  for (let start = 0; start < file.bytes.length; start += CHUNK_BYTES)
    yield file.bytes.subarray(start, start + CHUNK_BYTES);
}

/** The whole file, or undefined if it has more than `maxBytes`. */
export async function bytesOf(file: DataFile, maxBytes: number): Promise<Uint8Array | undefined> {
  if ('bytes' in file) return file.bytes.length > maxBytes ? undefined : file.bytes;
  const bytes = await startOf(file, maxBytes + 1);
  return bytes.length > maxBytes ? undefined : bytes;
}

export async function wholeFile(file: DataFile, limits: Limits): Promise<Uint8Array> {
  const bytes = await bytesOf(file, limits.dataBytes);
  if (bytes) return bytes;
  throw limitExceeded('the file is too large to hold; JSON Lines and CSV stream', 'dataBytes', limits, {
    file: file.name,
  });
}

/** At least `length` bytes, if the file has as many. */
export async function startOf(file: DataFile, length = CHUNK_BYTES): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(file)) {
    chunks.push(chunk);
    if ((size += chunk.length) >= length) break;
  }
  return Buffer.concat(chunks);
}

/** `text`, `zip`, or in words what else the file is. */
export async function containerOf(file: DataFile): Promise<string> {
  const start = (await startOf(file, 8)).toString('latin1', 0, 8);
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1] ?? 'text';
}

/** Enough of the text to tell its syntax by, whatever its code page. */
export async function openingOf(file: DataFile): Promise<string> {
  const start = await startOf(file);
  const encoding = evidentEncoding(start);
  return (encoding ? iconv().decode(start, encoding) : start.toString('latin1')).trimStart();
}

/** By its content. The name only decides what that leaves open, such as what a damaged file was meant to be. */
export async function formatOf(file: DataFile): Promise<DataFormat> {
  if ((await containerOf(file)) !== 'text') return 'table';
  const opening = await openingOf(file);
  const named = FORMATS_BY_EXTENSION.get(file.name.slice(file.name.lastIndexOf('.') + 1).toLowerCase());
  const shown = FORMATS_BY_START.find(([start]) => start.test(opening))?.[1];
  if (named === 'jsonl' && opening.startsWith('{')) return named;
  return shown ?? named ?? 'table';
}
