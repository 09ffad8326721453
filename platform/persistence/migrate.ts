import type { Logger } from '../../api/v1/index.js';
import type { ErpModule, Migration } from '../module/erp-module.js';
import type { Database } from './database.js';

interface Step {
  readonly id: string;
  readonly migration: Migration;
}

/** Applies the migrations that the database lacks, all or none. Servers that start together take turns. */
export async function migrate(database: Database, modules: readonly ErpModule[], log: Logger): Promise<void> {
  const steps = modules.flatMap(stepsOf);
  const pending = await database.transaction(async () => {
    const applied = await lockAndListApplied(database);
    refuseUnknown(applied, steps);
    const pending = steps.filter(({ id }) => !applied.includes(id));
    if (pending.length > 0) await clearTheWay(database, modules);
    for (const step of pending) await apply(database, step);
    return pending;
  });
  if (pending.length > 0) log.info('Migrated the database', { applied: pending.map(({ id }) => id) });
}

export function migrationIdsOf(modules: readonly ErpModule[]): string[] {
  return modules.flatMap(stepsOf).map(({ id }) => id);
}

function stepsOf({ name, migrations = [] }: ErpModule): Step[] {
  return migrations.map((type) => new type()).map((migration) => ({ id: `${name}/${migration.name}`, migration }));
}

async function lockAndListApplied(database: Database): Promise<string[]> {
  await database.query(`SELECT pg_advisory_xact_lock(hashtextextended('persistence__migration', 0))`);
  await database.query(`
    CREATE TABLE IF NOT EXISTS persistence__migration (
      id text PRIMARY KEY,
      applied_at timestamptz NOT NULL DEFAULT now()
    )`);
  const rows = await database.query<{ id: string }>('SELECT id FROM persistence__migration ORDER BY applied_at, id');
  return rows.map(({ id }) => id);
}

function refuseUnknown(applied: readonly string[], steps: readonly Step[]): void {
  const unknown = applied.find((id) => !steps.some((step) => step.id === id));
  if (unknown === undefined) return;
  throw new Error(
    `The database is newer than this program, which does not know its migration ${unknown}. Upgrade vibe-erp, or restore a backup.`,
  );
}

async function clearTheWay(database: Database, modules: readonly ErpModule[]): Promise<void> {
  for (const { beforeMigrations } of modules) if (beforeMigrations) await database.execute(beforeMigrations);
}

async function apply(database: Database, { id, migration }: Step): Promise<void> {
  try {
    await migration.up(database.queryRunner);
  } catch (cause) {
    throw new Error(`Migration ${id} failed, and the database is unchanged: ${(cause as Error).message}`, { cause });
  }
  await database.query('INSERT INTO persistence__migration (id) VALUES ($1)', [id]);
}
