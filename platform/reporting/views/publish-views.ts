import { createHash } from 'node:crypto';
import type { Database } from '../../persistence/database.js';
import { quoteText } from '../../plugins/sql/literals.js';
import { defineCursorWall } from '../../plugins/sql/wall-functions.js';
import type { ViewDefinition } from './read-views.js';

export const VIEW_SCHEMA = 'reporting';
export const WALL_SCHEMA = 'reporting__wall';

/** Nothing in these schemas holds data, and all of it is made again. */
export const DROP_VIEWS = `DROP SCHEMA IF EXISTS ${VIEW_SCHEMA}, ${WALL_SCHEMA} CASCADE`;

/** The lock of migrations, since they drop the views: servers that start together take turns at both. */
export const LOCK_VIEWS = `SELECT pg_advisory_xact_lock(hashtextextended('persistence__migration', 0))`;

/** Makes the views anew, all or none, unless the database has exactly these already. */
export function publishViews(database: Database, views: readonly ViewDefinition[]): Promise<void> {
  const digest = createHash('sha256')
    .update(JSON.stringify([views, defineCursorWall('', VIEW_SCHEMA)]))
    .digest('hex');
  return database.transaction(async () => {
    await database.query(LOCK_VIEWS);
    const current = `SELECT FROM pg_namespace WHERE nspname = $1 AND obj_description(oid, 'pg_namespace') = $2`;
    if ((await database.query(current, [WALL_SCHEMA, digest])).length > 0) return;
    await database.execute(`
      ${DROP_VIEWS};
      CREATE SCHEMA ${VIEW_SCHEMA};
      CREATE SCHEMA ${WALL_SCHEMA};
      COMMENT ON SCHEMA ${WALL_SCHEMA} IS '${digest}'`);
    for (const view of views) await create(database, view);
    await refuseOthersTables(database, views);
  });
}

// The comments are what Jaspersoft Studio and psql show.
async function create(database: Database, { name, module, select, description, columns }: ViewDefinition) {
  const view = `${VIEW_SCHEMA}.${name}`;
  const statements = [
    `CREATE VIEW ${view} AS ${select}`,
    `COMMENT ON VIEW ${view} IS ${quoteText(description)}`,
    ...columns.map((column) => `COMMENT ON COLUMN ${view}."${column.name}" IS ${quoteText(column.description)}`),
  ];
  await database.execute(statements.join(';')).catch((cause: Error) => {
    throw new Error(`The reporting view ${name} of ${module} cannot be made: ${cause.message}`, { cause });
  });
}

async function refuseOthersTables(database: Database, views: readonly ViewDefinition[]): Promise<void> {
  const uses = await database.query<{ view: string; table: string }>(`
    SELECT DISTINCT view.relname AS view, used.relname AS table
    FROM pg_class view
      JOIN pg_rewrite rule ON rule.ev_class = view.oid
      JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = rule.oid AND refclassid = 'pg_class'::regclass
      JOIN pg_class used ON used.oid = refobjid AND used.oid <> view.oid
    WHERE view.relnamespace = '${VIEW_SCHEMA}'::regnamespace`);
  for (const { name, module } of views) {
    const foreign = uses.find(
      ({ view, table }) => view === name && !table.startsWith(`${module.replaceAll('-', '_')}__`),
    );
    if (foreign)
      throw new Error(`The reporting view ${name} reads ${foreign.table}, which is not a table of ${module}.`);
  }
}
