const MEBIBYTE = 1024 * 1024;

/** S3 takes up to 10,000 parts of at least 5 MiB. Later parts are larger, so that a blob can reach 145 GiB. */
const sizeOfPart = (number: number) => (number <= 1000 ? 5 : 16) * MEBIBYTE;

export interface Part {
  /** From 1. */
  readonly number: number;
  readonly bytes: Buffer;
  readonly isLast: boolean;
}

/** Holds one part at a time. Even empty content has a last part. */
export async function* inParts(content: AsyncIterable<Uint8Array>): AsyncIterable<Part> {
  let chunks: Uint8Array[] = [];
  let size = 0;
  let number = 1;
  for await (let chunk of content) {
    while (size + chunk.length > sizeOfPart(number)) {
      const room = sizeOfPart(number) - size;
      const bytes = Buffer.concat([...chunks, chunk.subarray(0, room)]);
      [chunks, size, chunk] = [[], 0, chunk.subarray(room)];
      yield { number: number++, bytes, isLast: false };
    }
    chunks.push(chunk);
    size += chunk.length;
  }
  yield { number, bytes: Buffer.concat(chunks), isLast: true };
}
