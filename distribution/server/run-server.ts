import { bucketOf } from '../../platform/files/blobs/bucket-settings.js';
import type { Log } from '../../platform/logging/log.js';
import type { LaunchOptions } from '../../platform/module/launch-options.js';
import type { Settings } from '../../platform/settings/settings.js';
import { Teardown } from '../teardown.js';
import { checkAddress } from './address.js';
import { lockDataFolder } from './lock-data-folder.js';
import { startPostgres } from './start-postgres.js';
import { StopRequests } from './stop-requests.js';

export interface ServerContext {
  readonly settings: Settings;
  readonly launch: LaunchOptions;
  readonly log: Log;
}

/** Long enough for a server that was killed a moment ago to be gone. */
const LOCK_PATIENCE_MS = 2000;
/** After the drain's own limit, for stopping plug-ins and the database. */
const CLOSING_TIME_MS = 10_000;

/** Starts the server, serves until asked to stop, and resolves when all is closed again. */
export async function runServer(context: ServerContext): Promise<void> {
  const { settings, log } = context;
  checkSettings(settings);
  const stopRequests = new StopRequests(log);
  await Teardown.after(async (teardown) => {
    teardown.add(await lockDataFolder(settings.dataDir, LOCK_PATIENCE_MS));
    await checkAddress(settings);
    // Loading the modules takes a second or more: after the quick refusals, and while the database starts.
    const [postgres, { startApplication }] = await Promise.all([
      startPostgres(settings, log),
      import('./start-application.js'),
    ]);
    teardown.add(() => postgres.stop());

    const url = await startApplication(context, postgres.url, teardown);
    const stopRequested = stopRequests.next();
    console.log(`vibe-erp is ready at ${url}`);

    const reason = await Promise.race([stopRequested, postgres.lost]);
    exitAtTheLatestIn(settings.drainMs + CLOSING_TIME_MS, log);
    if (reason instanceof Error) throw reason;
    log.info(`Stopping (${reason}): finishing the requests under way`);
  });
  log.info('Stopped');
}

/** Those that are wrong only together. */
function checkSettings(settings: Settings): void {
  bucketOf(settings);
  if (settings.role !== 'all' && settings.databaseUrl === undefined) {
    throw new Error(
      `VIBE_ERP_ROLE=${settings.role} needs DATABASE_URL: no other server can share the embedded database.`,
    );
  }
}

function exitAtTheLatestIn(milliseconds: number, log: Log): void {
  const giveUp = () => {
    log.error('Stopping took too long; unfinished transactions are rolled back');
    process.exit(1);
  };
  setTimeout(giveUp, milliseconds).unref();
}
