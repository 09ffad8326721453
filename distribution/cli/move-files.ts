import 'reflect-metadata';
import { parseArgs } from 'node:util';
import { bucketOf } from '../../platform/files/blobs/bucket-settings.js';
import { DiskBlobs, ON_DISK } from '../../platform/files/blobs/disk-blobs.js';
import { blobsAt, probeBucket, readStore } from '../../platform/files/blobs/open-blobs.js';
import { StorageUnavailableError } from '../../platform/files/blobs/storage-errors.js';
import { BlobMove, type MoveTally } from '../../platform/files/move-blobs.js';
import type { Database } from '../../platform/persistence/database.js';
import { readSettings, type Settings } from '../../platform/settings/settings.js';
import { withDatabase } from '../with-database.js';
import { UsageError } from './command.js';

export const usage = `Usage: vibe-erp move-files

Moves the stored files from the data folder to the bucket VIBE_ERP_S3_BUCKET. Stop the server, run this with its
settings and the VIBE_ERP_S3_ ones, and start the server with both.

Each file is read back and checked before any is removed. If the move is cut off, run it again.`;

const PROGRESS_EVERY_MS = 10_000;
const MAX_LOST_SHOWN = 50;

export async function run(args: string[]): Promise<number> {
  parseArgs({ args });
  const settings = readSettings(process.env);
  if (!bucketOf(settings)) throw new UsageError('move-files needs VIBE_ERP_S3_BUCKET and its keys: see --help');
  await withDatabase(settings, (database) => moveFiles(settings, database));
  return 0;
}

async function moveFiles(settings: Settings, database: Database): Promise<void> {
  const store = await readStore(database);
  const target = await blobsAt(settings, store.id);
  if (store.hasFiles && ![ON_DISK, target.location].includes(store.location)) {
    throw new Error(`This database's files have already moved to ${store.location}.`);
  }
  await probeBucket(target);

  const move = new BlobMove(database, new DiskBlobs(settings.dataDir, store.id), target);
  const progress = setInterval(() => console.error(`So far: ${describe(move.tally)}`), PROGRESS_EVERY_MS);
  await move
    .run()
    .catch(explainOutage)
    .finally(() => clearInterval(progress));
  if (move.tally.lost.length > 0) throw lostFiles(move.tally, settings);
  console.log(`The files are in ${target.location}: ${describe(move.tally)}.`);
  console.log('Start every server with the same VIBE_ERP_S3_ settings.');
}

function describe({ copied, copiedBytes, alreadyThere }: MoveTally): string {
  return `${copied} copied (${copiedBytes} bytes), ${alreadyThere} already there`;
}

function explainOutage(error: unknown): never {
  if (!(error instanceof StorageUnavailableError)) throw error;
  throw new Error(`The bucket failed (${String(error.cause)}). Nothing is lost: run this again.`, { cause: error });
}

function lostFiles({ lost }: MoveTally, { dataDir }: Settings): Error {
  const lines = lost.slice(0, MAX_LOST_SHOWN).map(({ key, state }) => `  ${state}: ${JSON.stringify(key)}`);
  const opening = `The files stay in the data folder, because ${lost.length} of them cannot be read from ${dataDir}.`;
  return new Error([`${opening} Restore or delete these, and run this again:`, ...lines].join('\n'));
}
