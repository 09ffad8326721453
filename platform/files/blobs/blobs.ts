import type { Readable } from 'node:stream';

export const BLOB_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export interface ListedBlob {
  readonly id: string;
  /** Nothing, if it has been removed since. */
  writtenAt(): Promise<Date | undefined>;
}

/** One installation's bytes, each blob under a UUID. Which file a blob is, only the database knows. */
export abstract class Blobs {
  /** What `files__store.location` says while the files are here. */
  abstract readonly location: string;

  /** Resolves once the bytes would survive a power cut. It happens whole or not at all, also if `content` throws. */
  abstract write(id: string, content: AsyncIterable<Uint8Array>): Promise<void>;

  /** Read it to the end, or destroy it. */
  abstract open(id: string): Promise<Readable | undefined>;

  /** A blob that is not there is no failure. */
  abstract remove(id: string): Promise<void>;

  /** Every blob, in batches. */
  abstract list(): AsyncIterable<ListedBlob[]>;
}
