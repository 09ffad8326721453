import { finished } from 'node:stream/promises';
import pLimit from 'p-limit';
import type { Database } from '../persistence/database.js';
import type { Blobs } from './blobs/blobs.js';
import { mayRemoveBlobs } from './blobs/keep-blobs.js';
import { holdFilesStill, recordLocation } from './blobs/open-blobs.js';
import { DamagedFileError, verified } from './checksum.js';
import { AFTER_ANY_KEY } from './file-key.js';

const PAGE_SIZE = 1000;
const AT_ONCE = 8;

interface FileRow {
  readonly key: string;
  readonly blobId: string;
  readonly size: string;
  readonly sha256: string;
}

export interface MoveTally {
  copied: number;
  copiedBytes: number;
  /** By an earlier run. */
  alreadyThere: number;
  /** The files that are whole in neither place. If there is one, the store has not been switched. */
  readonly lost: { readonly key: string; readonly state: 'missing' | 'damaged' }[];
}

/** Moves every file's bytes to another place. Stopped at any point, it has lost nothing, and can run again. */
export class BlobMove {
  readonly tally: MoveTally = { copied: 0, copiedBytes: 0, alreadyThere: 0, lost: [] };

  constructor(
    private readonly database: Database,
    private readonly source: Blobs,
    private readonly target: Blobs,
  ) {}

  /** The source is emptied only once every file has been read back whole, and the database names the target. */
  async run(): Promise<void> {
    await this.database.transactionWithoutRetry(async () => {
      await holdFilesStill(this.database);
      await this.forEachFile((file) => this.copy(file));
      if (this.tally.lost.length === 0) await recordLocation(this.database, this.target);
    });
    if (this.tally.lost.length > 0) return;
    if (!(await mayRemoveBlobs(this.database))) {
      throw new Error(
        `The files are in ${this.target.location}. A backup is reading the old copies: run this again to remove them.`,
      );
    }
    await this.forEachFile(({ blobId }) => this.source.remove(blobId));
  }

  private async copy(file: FileRow): Promise<void> {
    const { tally, source, target } = this;
    if (await holdsWhole(target, file)) return void tally.alreadyThere++;
    const key = file.key.replace(AFTER_ANY_KEY, '');
    const content = await source.open(file.blobId);
    if (!content) return void tally.lost.push({ key, state: 'missing' });
    try {
      await target.write(file.blobId, verified(content, file));
    } catch (error) {
      if (!(error instanceof DamagedFileError)) throw error;
      return void tally.lost.push({ key, state: 'damaged' });
    }
    if (!(await holdsWhole(target, file)))
      throw new Error(`${target.location} did not give '${key}' back as it was sent.`);
    tally.copied += 1;
    tally.copiedBytes += Number(file.size);
  }

  private async forEachFile(work: (file: FileRow) => Promise<void>): Promise<void> {
    const select = `SELECT key, blob_id AS "blobId", size, sha256 FROM files__file WHERE key > $1 ORDER BY key LIMIT $2`;
    const limit = pLimit(AT_ONCE);
    for (let after: string | undefined = ''; after !== undefined;) {
      const page: FileRow[] = await this.database.query<FileRow>(select, [after, PAGE_SIZE]);
      // After a failure no more work starts, but what is under way ends first: none may outlive the move's lock.
      const failures: unknown[] = [];
      await limit.map(page, async (file) => {
        if (failures.length === 0) await work(file).catch((error: unknown) => failures.push(error));
      });
      if (failures.length > 0) throw failures[0];
      after = page.at(-1)?.key;
    }
  }
}

async function holdsWhole(blobs: Blobs, file: FileRow): Promise<boolean> {
  const content = await blobs.open(file.blobId);
  if (!content) return false;
  try {
    await finished(verified(content, file).resume());
    return true;
  } catch (error) {
    if (error instanceof DamagedFileError) return false;
    throw error;
  }
}
