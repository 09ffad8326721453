import { constants, crc32, deflateRawSync } from 'node:zlib';
import { LimitError } from '../../faults.js';
import { TextBuffer } from './text-buffer.js';

/** Text is deflated in blocks of this many bytes, each by one call into zlib. */
const BLOCK_LENGTH = 1 << 17;
const COMPRESSION_LEVEL = 2;
const LAST_BLOCK = Uint8Array.of(3, 0);
/** What a zip file without the Zip64 extensions can count. */
const MAX_BYTES = 0xffff_fffe;
const MAX_ENTRIES = 0xfffe;

const SIGNATURES = { header: 0x04034b50, descriptor: 0x08074b50, directory: 0x02014b50, end: 0x06054b50 };
const METHODS = { stored: 0, deflated: 8 };
const FLAGS = { sizesFollow: 0x8, utf8Name: 0x800 };
const VERSION = 20;
/** 1 January 1980, so that the same content gives the same bytes. */
const DOS_DATE = 0x21;

interface Entry {
  readonly name: Buffer;
  readonly method: number;
  readonly flags: number;
  readonly offset: number;
  checksum: number;
  packedSize: number;
  size: number;
}

/**
 * Writes a zip file front to back. It deflates with zlib, because a JavaScript deflater would take longer than the
 * rest of an export. Files that are added while another is open are held, and follow it.
 */
export class ZipWriter {
  private readonly entries: Entry[] = [];
  private readonly postponed: (() => void)[] = [];
  private ready: Uint8Array[] = [];
  private offset = 0;
  private current: Entry | undefined;
  private readonly text = new TextBuffer();

  /** A whole file, deflated. */
  add(name: string, content: string | Uint8Array): void {
    const bytes = toBytes(content);
    this.addWhole(name, bytes, METHODS.deflated, deflateRawSync(bytes, { level: COMPRESSION_LEVEL }));
  }

  /** A whole file as it is: a picture, or OpenDocument's `mimetype`. */
  store(name: string, content: string | Uint8Array): void {
    const bytes = toBytes(content);
    this.addWhole(name, bytes, METHODS.stored, bytes);
  }

  /** Begins a file whose text comes through `write`, until `close`. */
  open(name: string): void {
    this.close();
    const flags = FLAGS.utf8Name | FLAGS.sizesFollow;
    this.current = this.begin(name, { method: METHODS.deflated, flags, checksum: 0, packedSize: 0, size: 0 });
  }

  write(text: string): void {
    this.text.write(text);
    if (this.text.length >= BLOCK_LENGTH) this.deflateText(this.current!);
  }

  close(): void {
    const entry = this.current;
    if (!entry) return;
    this.deflateText(entry);
    this.emit(LAST_BLOCK);
    entry.packedSize += LAST_BLOCK.length;
    this.emit(longs(SIGNATURES.descriptor, entry.checksum, entry.packedSize, entry.size));
    this.current = undefined;
    for (const add of this.postponed.splice(0)) add();
  }

  /** The bytes written since the last call, if any. */
  take(): Uint8Array | undefined {
    if (this.ready.length === 0) return undefined;
    const bytes = Buffer.concat(this.ready);
    this.ready = [];
    return bytes;
  }

  /** The rest of the file. */
  end(): Uint8Array {
    this.close();
    const start = this.offset;
    for (const entry of this.entries) {
      this.emit(longs(SIGNATURES.directory), shorts(VERSION), description(entry));
      this.emit(shorts(0, 0, 0), longs(0, entry.offset), entry.name);
    }
    const count = this.entries.length;
    this.emit(longs(SIGNATURES.end), shorts(0, 0, count, count), longs(this.offset - start, start), shorts(0));
    return this.take()!;
  }

  private addWhole(name: string, bytes: Uint8Array, method: number, packed: Uint8Array): void {
    const facts = { checksum: crc32(bytes), packedSize: packed.length, size: bytes.length };
    const add = () => {
      this.begin(name, { method, flags: FLAGS.utf8Name, ...facts });
      this.emit(packed);
    };
    if (this.current) this.postponed.push(add);
    else add();
  }

  private begin(name: string, facts: Omit<Entry, 'name' | 'offset'>): Entry {
    if (this.entries.length === MAX_ENTRIES) throw new LimitError(`the document has more than ${MAX_ENTRIES} parts`);
    const entry = { name: Buffer.from(name), offset: this.offset, ...facts };
    this.entries.push(entry);
    this.emit(longs(SIGNATURES.header), description(entry), entry.name);
    return entry;
  }

  private deflateText(entry: Entry): void {
    const bytes = this.text.take();
    if (bytes.length === 0) return;
    // A flushed block ends on a byte and does not end the stream, so blocks can simply follow each other.
    const packed = deflateRawSync(bytes, { level: COMPRESSION_LEVEL, finishFlush: constants.Z_SYNC_FLUSH });
    entry.checksum = crc32(bytes, entry.checksum);
    entry.packedSize += packed.length;
    entry.size += bytes.length;
    if (entry.size > MAX_BYTES) throw new LimitError(`the document's part ${entry.name.toString()} is over 4 GB`);
    this.emit(packed);
  }

  private emit(...chunks: Uint8Array[]): void {
    for (const chunk of chunks) this.offset += chunk.length;
    if (this.offset > MAX_BYTES) throw new LimitError('the document is over 4 GB');
    this.ready.push(...chunks);
  }
}

/** The fields that an entry's header and its line in the directory have in common. */
function description({ flags, method, checksum, packedSize, size, name }: Entry): Buffer {
  return Buffer.concat([
    shorts(VERSION, flags, method, 0, DOS_DATE),
    longs(checksum, packedSize, size),
    shorts(name.length, 0),
  ]);
}

function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? Buffer.from(content) : content;
}

function shorts(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 2);
  values.forEach((value, index) => bytes.writeUInt16LE(value, index * 2));
  return bytes;
}

function longs(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, index) => bytes.writeUInt32LE(value, index * 4));
  return bytes;
}
