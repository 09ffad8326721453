import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import tar from 'tar-stream';
import { cannot } from '../../cli/reports/files.js';
import { bytesOf, Checksum, LAYOUT, skip, type Entry } from './entry.js';

const CHUNK_BYTES = 256 * 1024;
const MAX_TEXT_BYTES = 256 * 1024 * 1024;

/** Reads an archive once, front to back. Each entry's content must be read to its end before the next is asked for. */
export class ArchiveReader {
  private readonly checksum = new Checksum();
  private readonly entries: AsyncGenerator<Entry, undefined>;
  private upcoming?: Promise<IteratorResult<Entry, undefined>>;

  private constructor(
    private readonly file: string,
    private readonly signal?: AbortSignal,
  ) {
    this.entries = this.unpack();
  }

  /** Resolves only if `work` does and the whole archive matches its checksum. */
  static async read<Result>(
    file: string,
    work: (archive: ArchiveReader) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const archive = new ArchiveReader(file, signal);
    try {
      const result = await work(archive);
      await archive.checkEnd();
      return result;
    } finally {
      await archive.entries.return(undefined);
    }
  }

  /** The next entries, for as long as their names start with `prefix`. */
  async *under(prefix: string): AsyncIterable<Entry> {
    for (let entry = await this.peek(); entry?.name.startsWith(prefix); entry = await this.peek()) {
      this.upcoming = undefined;
      yield this.checksum.watch(entry);
    }
  }

  /** The next entry's text, if it has this name. */
  async text(name: string): Promise<string | undefined> {
    const entry = await this.peek();
    if (entry?.name !== name) return undefined;
    if (entry.size > MAX_TEXT_BYTES) throw this.damaged(`${name} is too large`);
    this.upcoming = undefined;
    return (await bytesOf(this.checksum.watch(entry).content)).toString();
  }

  async skip(prefix: string): Promise<void> {
    for await (const entry of this.under(prefix)) await skip(entry);
  }

  damaged(reason: string, cause?: unknown): Error {
    return new Error(`${this.file} is damaged, or is not a backup of vibe-erp: ${reason}.`, { cause });
  }

  private async checkEnd(): Promise<void> {
    const expected = this.checksum.value;
    if ((await this.text(LAYOUT.checksum)) !== expected || (await this.peek())) {
      throw this.damaged('its content does not match its checksum');
    }
  }

  private async peek(): Promise<Entry | undefined> {
    return (await (this.upcoming ??= this.entries.next())).value;
  }

  private async *unpack(): AsyncGenerator<Entry, undefined> {
    const extract = tar.extract();
    const source = createReadStream(this.file, { highWaterMark: CHUNK_BYTES, signal: this.signal });
    const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
    // A failure of any of the three reaches whoever reads from the last.
    pipeline(source, gunzip, extract as unknown as NodeJS.WritableStream, () => undefined);
    for await (const stream of this.explained(extract)) {
      const { name, size = 0 } = stream.header;
      yield { name, size, content: this.explained(stream as AsyncIterable<Uint8Array>) };
    }
  }

  private async *explained<Item>(source: AsyncIterable<Item>): AsyncIterable<Item> {
    try {
      yield* source;
    } catch (cause) {
      this.signal?.throwIfAborted();
      const failure = cause as NodeJS.ErrnoException;
      if (failure.syscall) cannot('read the backup', this.file)(failure);
      throw this.damaged(failure.message.replace(/\.$/, ''), cause);
    }
  }
}
