import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Log } from '../platform/logging/log.js';
import type { Database } from '../platform/persistence/database.js';
import { clusterIn, findRunningPostgres } from '../platform/persistence/embedded/cluster.js';
import type { Settings } from '../platform/settings/settings.js';
import { openDatabase } from './open-database.js';
import { DataFolderInUseError, lockDataFolder } from './server/lock-data-folder.js';
import { startPostgres } from './server/start-postgres.js';
import { Teardown } from './teardown.js';

const WAIT_FOR_SERVER_MS = 30_000;

/** Gives a command the installation's migrated database, whether or not a server is running on it. */
export function withDatabase<Result>(
  settings: Settings,
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  const log = commandLog(settings);
  return Teardown.after(async (teardown) => {
    const database = await openDatabase(await reachDatabase(settings, log, teardown), settings, log);
    teardown.add(() => database.close());
    return work(database);
  });
}

/** A command's output is its own, so the log keeps to warnings, on standard error. */
export function commandLog({ logLevel }: Settings): Log {
  return Log.create(logLevel === 'info' ? 'warn' : logLevel, process.stderr);
}

/** The URL of the installation's database as it is, unmigrated. An embedded one is started if no server runs it. */
export async function reachDatabase(settings: Settings, log: Log, teardown: Teardown): Promise<string> {
  return (await findServersDatabase(settings, teardown)) ?? startOwnDatabase(settings, log, teardown);
}

/** The embedded database of the server that runs on the data folder. If none does, the folder is locked instead. */
async function findServersDatabase(
  { databaseUrl, dataDir }: Settings,
  teardown: Teardown,
): Promise<string | undefined> {
  if (databaseUrl !== undefined) return undefined;
  if (!fs.statSync(clusterIn(dataDir), { throwIfNoEntry: false })) {
    throw new Error(`There is no database in ${dataDir}. Set VIBE_ERP_DATA_DIR or DATABASE_URL as for the server.`);
  }
  const deadline = Date.now() + WAIT_FOR_SERVER_MS;
  for (;;) {
    try {
      teardown.add(await lockDataFolder(dataDir, 0));
      return undefined;
    } catch (error) {
      if (!(error instanceof DataFolderInUseError) || Date.now() > deadline) throw error;
    }
    const url = findRunningPostgres(dataDir);
    if (url !== undefined) return url;
    // The server is just starting or stopping.
    await sleep(200);
  }
}

/** For an embedded database, the caller must hold the data folder's lock. */
export async function startOwnDatabase(settings: Settings, log: Log, teardown: Teardown): Promise<string> {
  const postgres = await startPostgres(settings, log);
  teardown.add(() => postgres.stop());
  return postgres.url;
}
