import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';
import { asBuffer, EncodingFault, evidentEncoding, iconv, knownEncoding, looksWestern } from '../read/decode-text.js';

/** A data file that is in memory, or one that streams. `open` may be called more than once. */
export type DataFile =
  { readonly name: string; readonly bytes: Uint8Array } | { readonly name: string; open(): AsyncIterable<Uint8Array> };

export type DataFormat = 'json' | 'jsonl' | 'csv' | 'xml';

const CHUNK_BYTES = 64 * 1024;
const FORMATS = new Map<string, DataFormat>([
  ['json', 'json'],
  ['jsonl', 'jsonl'],
  ['ndjson', 'jsonl'],
  ['csv', 'csv'],
  ['tsv', 'csv'],
  ['xml', 'xml'],
]);

async function* chunksOf(file: DataFile): AsyncGenerator<Uint8Array> {
  if ('open' in file) return yield* file.open();
  for (let start = 0; start < file.bytes.length; start += CHUNK_BYTES)
    yield file.bytes.subarray(start, start + CHUNK_BYTES);
}

export async function wholeFile(file: DataFile, limits: Limits): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of 'bytes' in file ? [file.bytes] : file.open()) {
    size += chunk.length;
    if (size > limits.dataBytes)
      throw limitExceeded('the file is too large to hold; JSON Lines and CSV stream', 'dataBytes', limits, {
        file: file.name,
      });
    chunks.push(chunk);
  }
  return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
}

/** Cuts after an ASCII byte, so that no piece of UTF-8 ends within a character. */
async function* wholeCharacters(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : asBuffer(chunk);
    const lastAscii = bytes.findLastIndex((byte) => byte < 0x80);
    // A long run without ASCII is cut before the first byte of its last character instead.
    const end =
      bytes.length - lastAscii < CHUNK_BYTES
        ? lastAscii + 1
        : bytes.findLastIndex((byte, index) => byte >= 0xc0 || index === bytes.length - 5);
    rest = bytes.subarray(end);
    if (end > 0) yield bytes.subarray(0, end);
  }
  if (rest.length > 0) yield rest;
}

export interface Decoding {
  readonly encoding?: string;
  /** Names the encoding to go on with when a file that was ASCII so far turns out to be Western text but not UTF-8. */
  readonly fallback?: () => string;
}

function declaredEncoding(file: DataFile, name = 'utf-8'): string {
  try {
    return knownEncoding(name);
  } catch (error) {
    throw error instanceof EncodingFault ? new InputError(error.message, { file: file.name }) : error;
  }
}

/** The file's text, piece by piece, without a byte-order mark. */
export async function* textOf(file: DataFile, { encoding, fallback }: Decoding = {}): AsyncGenerator<string> {
  let decoder: { write(bytes: Buffer): string } | undefined;
  let isFirst = true;
  let wasAscii = true;
  for await (const bytes of wholeCharacters(chunksOf(file))) {
    const evident = isFirst ? (evidentEncoding(bytes) ?? declaredEncoding(file, encoding)) : 'utf-8';
    if (evident !== 'utf-8') decoder = iconv().getDecoder(evident as 'utf16le');
    if (!decoder && !isUtf8(bytes)) {
      if (!fallback || !wasAscii || !looksWestern(bytes))
        throw new InputError(
          `the text is not valid UTF-8; save the file as UTF-8${fallback ? ', or name its encoding' : ''}`,
          { file: file.name },
        );
      decoder = iconv().getDecoder(fallback() as 'latin1');
    }
    const text = decoder ? decoder.write(bytes) : bytes.toString();
    yield isFirst ? text.replace(/^\ufeff+/, '') : text;
    wasAscii &&= isAscii(bytes);
    isFirst = false;
  }
}

/** By its extension or, failing that, by how it starts. */
export async function formatOf(file: DataFile): Promise<DataFormat> {
  const extension = file.name.slice(file.name.lastIndexOf('.') + 1).toLowerCase();
  if (/^(xlsx?|ods|zip|gz|pdf)$/.test(extension)) {
    throw new InputError(`.${extension} files are not read as data; save the rows as CSV, JSON, JSON Lines or XML`, {
      file: file.name,
    });
  }
  const named = FORMATS.get(extension);
  if (named) return named;
  for await (const text of textOf(file, { encoding: 'latin1' })) {
    const start = text.trimStart();
    if (/^\{[^\n]*\}[ \t\r]*\n\s*\{/.test(start)) return 'jsonl';
    if (start !== '') return /^[[{]/.test(start) ? 'json' : start.startsWith('<') ? 'xml' : 'csv';
  }
  return 'csv';
}
