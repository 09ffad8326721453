import type { Logger } from '../api/v1/index.js';
import { Database } from '../platform/persistence/database.js';
import { migrate } from '../platform/persistence/migrate.js';
import type { Settings } from '../platform/settings/settings.js';
import { MODULES } from './modules.js';

/** Connects to a running PostgreSQL and brings its schema up to date. */
export async function openDatabase(url: string, settings: Settings, log: Logger): Promise<Database> {
  const database = await Database.connect({ url, poolSize: settings.databasePoolSize, modules: MODULES, log });
  try {
    await migrate(database, MODULES, log);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
