import { createHash } from 'node:crypto';
import { pipeline, Transform, type Readable } from 'node:stream';
import { PayloadTooLargeError, type StoredFile } from '../../api/v1/index.js';

export type Content = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export class DamagedFileError extends Error {}

/** Takes the size and checksum of content on its way into the store. */
export class Measure {
  size = 0;
  private readonly hash = createHash('sha256');

  constructor(private readonly maxBytes: number) {}

  async *through(content: Content): AsyncIterable<Uint8Array> {
    for await (const chunk of content) {
      this.size += chunk.length;
      if (this.size > this.maxBytes) throw fileTooLarge(this.maxBytes);
      this.hash.update(chunk);
      yield chunk;
    }
  }

  sha256(): string {
    return this.hash.digest('hex');
  }
}

export function fileTooLarge(maxBytes: number): PayloadTooLargeError {
  return new PayloadTooLargeError(`The file is larger than the limit of ${maxBytes} bytes (VIBE_ERP_UPLOAD_LIMIT_MB).`);
}

/** Holds the last chunk back until the checksum is known, so that nobody receives the whole of a damaged file. */
export function verified(content: Readable, { key, sha256 }: Pick<StoredFile, 'key' | 'sha256'>): Readable {
  const hash = createHash('sha256');
  let held: Buffer | undefined;
  const check = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      hash.update(chunk);
      const previous = held;
      held = chunk;
      done(null, previous);
    },
    flush(done) {
      if (hash.digest('hex') === sha256) return done(null, held);
      done(new DamagedFileError(`The file '${key}' is damaged: its bytes no longer match its checksum.`));
    },
  });
  // The pipeline hands a failure of either stream to the reader, and closes the file if the reader leaves.
  return pipeline(content, check, () => undefined);
}
