import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import {
  ValidationError,
  type FileContent,
  type FileListOptions,
  type Files,
  type StoredFile,
} from '../../api/v1/index.js';
import { currentCall } from '../context/call-context.js';
import { Database } from '../persistence/database.js';
import { Settings } from '../settings/settings.js';
import { Blobs } from './blobs/blobs.js';
import { mayRemoveBlobs } from './blobs/keep-blobs.js';
import { Measure, verified, type Content } from './checksum.js';
import { FileIndex } from './file-index.js';
import { checkContentType, checkKey, checkPrefix } from './file-key.js';

const MAX_LISTED = 10_000;

export interface Upload {
  readonly key: string;
  readonly contentType: string;
  readonly content: Content;
  /** If given, content with any other checksum is refused. */
  readonly sha256?: string;
}

export interface OpenedFile {
  readonly file: StoredFile;
  /** Fails before its end if the bytes are damaged. Read it to the end, or destroy it. */
  readonly content: Readable;
}

/** Bytes are written first, under a fresh name, and become visible with the row that points at them. */
@Injectable()
export class FileStore implements Files {
  constructor(
    private readonly database: Database,
    private readonly index: FileIndex,
    private readonly blobs: Blobs,
    private readonly settings: Settings,
  ) {}

  put(key: string, contentType: string, bytes: Uint8Array | string): Promise<StoredFile> {
    return this.upload({ key, contentType, content: [typeof bytes === 'string' ? Buffer.from(bytes) : bytes] });
  }

  /** Takes no database connection until the content is stored, so slow uploads cannot use up the pool. */
  async upload({ key, contentType, content, sha256: expected }: Upload): Promise<StoredFile> {
    const storedKey = this.storedKeyOf(key);
    checkContentType(contentType);
    return this.database.transactionWithoutRetry(async () => {
      const measure = new Measure(this.maxBytes);
      const blobId = randomUUID();
      await this.blobs.write(blobId, measure.through(content));
      this.database.afterRollback(() => this.blobs.remove(blobId));

      const sha256 = measure.sha256();
      if (expected !== undefined && expected.toLowerCase() !== sha256) {
        throw new ValidationError(`The file was not stored: its SHA-256 is ${sha256}, not ${expected}.`);
      }
      const description = { key: storedKey, contentType, size: measure.size, sha256 };
      const { file, replacedBlobId } = await this.index.point(description, blobId, currentCall().principal.label);
      if (replacedBlobId) this.removeAfterCommit(replacedBlobId);
      return file;
    });
  }

  async get(key: string): Promise<FileContent | null> {
    const opened = await this.open(key);
    return opened ? { ...opened.file, bytes: await buffer(opened.content) } : null;
  }

  async open(key: string): Promise<OpenedFile | undefined> {
    const storedKey = this.storedKeyOf(key);
    // Between reading the row and opening its blob, another call may replace the file and remove that blob.
    for (let missingBlobId: string | undefined; ;) {
      const found = await this.index.find(storedKey);
      if (!found) return undefined;
      if (found.blobId === missingBlobId)
        throw new Error(`The bytes of the file '${key}' are not in ${this.blobs.location}.`);
      const content = await this.blobs.open(found.blobId);
      if (content) return { file: found.file, content: verified(content, found.file) };
      missingBlobId = found.blobId;
    }
  }

  async describe(key: string): Promise<StoredFile | undefined> {
    return (await this.index.find(this.storedKeyOf(key)))?.file;
  }

  async list(
    prefix = '',
    { after = '', limit = MAX_LISTED, offset = 0 }: FileListOptions & { offset?: number } = {},
  ): Promise<StoredFile[]> {
    checkPrefix(prefix);
    checkPrefix(after);
    if (!Number.isInteger(limit) || limit < 1 || limit > MAX_LISTED) {
      throw new ValidationError(`The limit of a list of files must be a whole number from 1 to ${MAX_LISTED}.`);
    }
    return this.index.list(prefix, { after, limit, offset });
  }

  async count(prefix: string): Promise<number> {
    checkPrefix(prefix);
    return this.index.count(prefix);
  }

  async delete(key: string): Promise<boolean> {
    const storedKey = this.storedKeyOf(key);
    return this.database.transaction(async () => {
      const blobId = await this.index.remove(storedKey);
      if (blobId) this.removeAfterCommit(blobId);
      return blobId !== undefined;
    });
  }

  protected get maxBytes(): number {
    return this.settings.uploadLimitBytes;
  }

  protected storedKeyOf(key: string): string {
    checkKey(key);
    return key;
  }

  /** A blob that has to stay for now is left to the sweep. */
  private removeAfterCommit(blobId: string): void {
    this.database.afterCommit(async () => {
      if (await mayRemoveBlobs(this.database)) await this.blobs.remove(blobId);
    });
  }
}
