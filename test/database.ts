import 'reflect-metadata';
import { afterAll } from 'vitest';
import { Log } from '../platform/logging/log.js';
import type { ErpModule } from '../platform/module/erp-module.js';
import { Database } from '../platform/persistence/database.js';
import { migrate } from '../platform/persistence/migrate.js';
import { createEmptyDatabase } from './harness/empty-database.js';

/**
 * A real database with these modules' tables, in this process, closed when the file's tests end. At a test file's top:
 * `const database = await useDatabase([filesModule]);`
 */
export async function useDatabase(
  modules: readonly ErpModule[] = [],
  { poolSize = 10, log = Log.create('silent') } = {},
) {
  const { url } = await createEmptyDatabase();
  const database = await Database.connect({ url, poolSize, modules, log });
  afterAll(() => database.close());
  await migrate(database, modules, log);
  return database;
}
