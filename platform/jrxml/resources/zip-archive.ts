import { isUtf8 } from 'node:buffer';
import { fromBufferPromise, getFileNameLowLevel, type Entry, type ZipFile } from 'yauzl';
import { asBuffer, iconv } from '../read/decode-text.js';

const UTF8_NAME_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;
/** Windows writes names in the DOS code page of its language, and does not say which. */
const NAME_ENCODINGS = ['cp850', 'cp437', 'cp852', 'cp866', 'gbk', 'shift_jis', 'big5', 'euc-kr', 'windows-1252'];
/** Folders, and what macOS adds to a zip. */
const NO_FILE = /(^|\/)(__MACOSX\/|\._|$)/;

export class ZipFault extends Error {
  constructor(
    readonly reason: 'damaged' | 'too-many-files' | 'too-large',
    message: string,
  ) {
    super(message);
  }
}

export interface ZipLimits {
  readonly entries: number;
  /** Of the files that are read, unpacked. */
  readonly bytes: number;
}

export interface ZippedFile {
  /** With `/` between folders. It may be absolute or hold `..`: never write to it. */
  readonly path: string;
  /** What else the path may be, if the zip does not tell its encoding. */
  readonly otherPaths: readonly string[];
  /** Unpacked. A file that has more fails as it is read. */
  readonly size: number;
  chunks(): AsyncGenerator<Buffer>;
  bytes(): Promise<Buffer>;
}

/** The files of a zip, each unpacked only when it is read. @throws ZipFault, as may reading them. */
export async function openZip(bytes: Uint8Array, limits: ZipLimits): Promise<ZippedFile[]> {
  try {
    const zip = await fromBufferPromise(asBuffer(bytes), { decodeStrings: false, validateEntrySizes: true });
    if (zip.entryCount > limits.entries)
      throw new ZipFault('too-many-files', `it holds more than ${limits.entries} files`);
    const budget = { bytesLeft: limits.bytes };
    const files: ZippedFile[] = [];
    for await (const entry of zip.eachEntry()) files.push(zippedFile(zip, entry, budget));
    return files.filter(({ path }) => !NO_FILE.test(path));
  } catch (error) {
    throw asFault(error);
  }
}

function zippedFile(zip: ZipFile, entry: Entry, budget: { bytesLeft: number }): ZippedFile {
  const [path = '', ...otherPaths] = namesOf(entry).map((name) =>
    name
      .replaceAll('\\', '/')
      .replace(/^(\.\/)+/, '')
      .normalize(),
  );
  let isCounted = false;

  async function* chunks(): AsyncGenerator<Buffer> {
    if (entry.isEncrypted()) throw new ZipFault('damaged', `${path} has a password`);
    if (!isCounted) budget.bytesLeft -= entry.uncompressedSize;
    isCounted = true;
    if (budget.bytesLeft < 0) throw new ZipFault('too-large', `with ${path} it unpacks to too much`);
    try {
      yield* (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>;
    } catch (error) {
      throw asFault(error);
    }
  }

  async function bytes(): Promise<Buffer> {
    const pieces = [];
    for await (const chunk of chunks()) pieces.push(chunk);
    return Buffer.concat(pieces);
  }

  return { path, otherPaths, size: entry.uncompressedSize, chunks, bytes };
}

/** macOS writes UTF-8 without the flag that says so. */
function namesOf({ fileNameRaw: name, extraFields }: Entry): string[] {
  if (isUtf8(name) || extraFields.some(({ id }) => id === UNICODE_PATH_FIELD))
    return [getFileNameLowLevel(UTF8_NAME_FLAG, name, extraFields, true)];
  return NAME_ENCODINGS.map((encoding) => iconv().decode(name, encoding));
}

function asFault(error: unknown): ZipFault {
  if (error instanceof ZipFault) return error;
  const { message } = error as Error;
  return new ZipFault('damaged', /^End of central/i.test(message) ? 'it is cut short' : message.slice(0, 200));
}
