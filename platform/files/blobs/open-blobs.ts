import type { Logger } from '../../../api/v1/index.js';
import type { Database } from '../../persistence/database.js';
import type { Settings } from '../../settings/settings.js';
import type { Blobs } from './blobs.js';
import { bucketOf } from './bucket-settings.js';
import { DiskBlobs, ON_DISK } from './disk-blobs.js';

/** What the database knows of its files' bytes. */
export interface Store {
  /** Part of every blob's name. Otherwise a server on another database would take them all for orphans. */
  readonly id: string;
  readonly location: string;
  readonly hasFiles: boolean;
}

interface S3Failure extends Error {
  readonly code?: string;
  readonly $metadata?: { readonly httpStatusCode?: number };
}

const REMEDIES: Readonly<Record<string, string>> = {
  NoSuchBucket: 'there is no such bucket. Create it, or correct VIBE_ERP_S3_BUCKET',
  InvalidAccessKeyId: 'the store does not know VIBE_ERP_S3_ACCESS_KEY_ID',
  SignatureDoesNotMatch: 'VIBE_ERP_S3_SECRET_ACCESS_KEY is not the secret of that access key',
  AccessDenied: 'the access key may not list it',
  PermanentRedirect: 'it is not in the region VIBE_ERP_S3_REGION',
  AuthorizationHeaderMalformed: 'it is not in the region VIBE_ERP_S3_REGION',
};

/** The blobs of this store id in the place that the settings name. Nothing is checked, and no database is needed. */
export async function blobsAt(settings: Settings, storeId: string): Promise<Blobs> {
  const bucket = bucketOf(settings);
  if (!bucket) return new DiskBlobs(settings.dataDir, storeId);
  const { S3Blobs } = await import('./s3-blobs.js');
  return new S3Blobs(bucket, storeId);
}

/**
 * The installation's blobs. One that has no files yet takes the place that the settings name.
 * @throws an error whose one line says why the settings do not lead to the files.
 */
export async function openBlobs(settings: Settings, database: Database, log: Logger): Promise<Blobs> {
  const store = await readStore(database);
  const blobs = await blobsAt(settings, store.id);
  refuseOtherKind(store, blobs);
  if (blobs.location !== ON_DISK) await checkBucket(store, blobs, log);
  if (blobs.location === store.location) return blobs;
  await database.transaction(async () => {
    await holdFilesStill(database);
    refuseOtherKind(await readStore(database), blobs);
    await recordLocation(database, blobs);
  });
  return blobs;
}

export async function readStore(database: Database): Promise<Store> {
  const select = 'SELECT id, location, EXISTS (SELECT FROM files__file) AS "hasFiles" FROM files__store';
  return (await database.query<Store>(select))[0]!;
}

/** Waits for the writes under way, and holds up further ones until the ambient transaction ends. */
export async function holdFilesStill(database: Database): Promise<void> {
  await database.query('LOCK files__file IN SHARE MODE');
}

/** From its commit on, a server that keeps files elsewhere can store none. */
export async function recordLocation(database: Database, { location }: Blobs): Promise<void> {
  await database.query('UPDATE files__store SET location = $1', [location]);
}

/** @throws an error whose one line names the setting to look at. */
export async function probeBucket(blobs: Blobs): Promise<{ isEmpty: boolean }> {
  try {
    for await (const batch of blobs.list()) if (batch.length > 0) return { isEmpty: false };
    return { isEmpty: true };
  } catch (error) {
    const cause = failureBehind(error);
    const said = (cause.message || (cause.code ?? cause.name)).split('\n')[0];
    const remedy = REMEDIES[cause.name] ?? `look at VIBE_ERP_S3_ENDPOINT (${said})`;
    throw new Error(`Cannot use ${blobs.location} for files: ${remedy}.`, { cause: error });
  }
}

function refuseOtherKind({ location, hasFiles }: Store, blobs: Blobs): void {
  if (!hasFiles || (location === ON_DISK) === (blobs.location === ON_DISK)) return;
  const remedy =
    location === ON_DISK
      ? 'Run vibe-erp move-files with these settings, or unset every VIBE_ERP_S3_ setting'
      : 'Set VIBE_ERP_S3_BUCKET and its keys';
  throw new Error(`This database's files are in ${location}, not in ${blobs.location}. ${remedy}.`);
}

async function checkBucket(store: Store, blobs: Blobs, log: Logger): Promise<void> {
  const { isEmpty } = await probeBucket(blobs).catch((error: Error) => {
    const status = failureBehind(error.cause).$metadata?.httpStatusCode ?? 500;
    if (status < 500 || store.location !== blobs.location) throw error;
    // An outage of a bucket that has worked before must not keep a server from taking orders.
    log.warn(`${error.message} Until it answers, files get 503.`);
    return { isEmpty: false };
  });
  if (!isEmpty || !store.hasFiles) return;
  throw new Error(
    `None of this database's files is in ${blobs.location}; they were stored in ${store.location}. Look at VIBE_ERP_S3_BUCKET, VIBE_ERP_S3_PREFIX and VIBE_ERP_S3_ENDPOINT.`,
  );
}

function failureBehind(storageError: unknown): S3Failure {
  return (storageError as Error).cause as S3Failure;
}
