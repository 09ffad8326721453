import { isUtf8 } from 'node:buffer';
import { CodePageEvidence, UnclearEncoding, type EncodingHints } from '../../read/choose-code-page.js';
import { asBuffer, EncodingFault, evidentEncoding, iconv, knownEncoding } from '../../read/decode-text.js';
import { chunksOf, startOf, type DataFile } from '../data-file.js';
import { TableFault } from './table-fault.js';

const LONGEST_WORD = 1024;
const LAST_WORD_BREAK = 0x2f;
const END_OF_DOS_FILE = '\x1a';

export interface TextFile {
  /** The code page that it was taken to be in, if nothing but its words said so. */
  readonly assumedEncoding: string | undefined;
  /** The text from its start, without a byte-order mark. */
  pieces(): AsyncGenerator<string>;
}

/** Unicode shows itself. A code page is named, or taken on the evidence of the whole file. @throws TableFault */
export async function openText(file: DataFile, options: EncodingHints & { encoding?: string }): Promise<TextFile> {
  const marked = evidentEncoding(await startOf(file)) ?? (options.encoding ? named(options.encoding) : undefined);
  const assumedEncoding = marked || (await isAllUtf8(file)) ? undefined : await codePageOf(file, options);
  return { assumedEncoding, pieces: () => decode(file, marked ?? assumedEncoding ?? 'utf-8') };
}

function named(encoding: string): string {
  try {
    return knownEncoding(encoding);
  } catch (error) {
    throw error instanceof EncodingFault ? new TableFault({ kind: 'unknown-encoding', encoding }) : error;
  }
}

async function isAllUtf8(file: DataFile): Promise<boolean> {
  for await (const bytes of wholeWords(file)) if (!isUtf8(bytes)) return false;
  return true;
}

async function codePageOf(file: DataFile, hints: EncodingHints): Promise<string> {
  const evidence = new CodePageEvidence();
  for await (const bytes of wholeWords(file)) {
    evidence.observe(bytes);
    if (evidence.isFull) break;
  }
  try {
    return evidence.choose(hints);
  } catch (error) {
    if (!(error instanceof UnclearEncoding)) throw error;
    throw new TableFault({ kind: 'which-encoding', line: error.line, readings: error.readings });
  }
}

/** Cuts between words or, in a very long one, before the first byte of a UTF-8 character. CRLF stays whole. */
async function* wholeWords(file: DataFile): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunksOf(file)) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : asBuffer(chunk);
    const afterBreak = bytes.findLastIndex((byte) => byte <= LAST_WORD_BREAK && byte !== 0x0d) + 1;
    const end =
      bytes.length - afterBreak < LONGEST_WORD
        ? afterBreak
        : bytes.findLastIndex((byte, index) => byte >> 6 !== 0b10 || index === bytes.length - 5);
    rest = bytes.subarray(end);
    if (end > 0) yield bytes.subarray(0, end);
  }
  if (rest.length > 0) yield rest;
}

/** Gives each piece, and whether a replacement character in it stands for bytes that are no text. */
async function* decoded(file: DataFile, encoding: string): AsyncGenerator<[text: string, isLossy: boolean]> {
  if (encoding === 'utf-8') {
    for await (const bytes of wholeWords(file)) yield [bytes.toString(), !isUtf8(bytes)];
    return;
  }
  const decoder = iconv().getDecoder(encoding as 'utf16le');
  for await (const chunk of chunksOf(file)) yield [decoder.write(asBuffer(chunk)), !encoding.startsWith('utf')];
  yield [decoder.end() ?? '', true];
}

async function* decode(file: DataFile, encoding: string): AsyncGenerator<string> {
  let line = 1;
  let isFirst = true;
  for await (const [piece, isLossy] of decoded(file, encoding)) {
    const fault = piece.search(isLossy ? /[\0\ufffd]/ : /\0/);
    line += lineEndsIn(fault < 0 ? piece : piece.slice(0, fault));
    if (fault >= 0) throw new TableFault({ kind: 'not-text', line, encoding });
    const text: string = isFirst ? piece.replace(/^\ufeff+/, '') : piece;
    isFirst &&= text === '';
    if (text !== '') yield text.endsWith(END_OF_DOS_FILE) ? text.slice(0, -1) : text;
  }
}

export function lineEndsIn(text: string): number {
  const end = text.includes('\n') ? '\n' : '\r';
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}
