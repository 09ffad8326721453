import type { Logger } from '../../api/v1/index.js';
import { checkDatabase } from '../../platform/persistence/check-database.js';
import { EmbeddedPostgres } from '../../platform/persistence/embedded/embedded-postgres.js';
import type { Settings } from '../../platform/settings/settings.js';

export type Postgres = Pick<EmbeddedPostgres, 'url' | 'lost' | 'stop'>;

/** Beyond the pool: its reserve, commands such as reset-password, and an operator's own client. */
const SPARE_CONNECTIONS = 40;

/** Checks the outside PostgreSQL, or starts the embedded one, for which the caller must hold the data folder's lock. */
export async function startPostgres(settings: Settings, log: Logger): Promise<Postgres> {
  const { databaseUrl, dataDir, databasePoolSize } = settings;
  if (databaseUrl === undefined) {
    return EmbeddedPostgres.start({ dataDir, maxConnections: databasePoolSize + SPARE_CONNECTIONS, log });
  }
  await checkDatabase(databaseUrl);
  return { url: databaseUrl, lost: new Promise(() => undefined), stop: () => Promise.resolve() };
}
