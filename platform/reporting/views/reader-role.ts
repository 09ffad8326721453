import { createHash } from 'node:crypto';
import type { Database } from '../../persistence/database.js';
import { CURSOR_WALL_ARGUMENTS, defineCursorWall, ensureRole, giveWall } from '../../plugins/sql/wall-functions.js';
import { LOCK_VIEWS, VIEW_SCHEMA, WALL_SCHEMA } from './publish-views.js';

const LOCK_WAIT_MS = 10_000;

/**
 * The wall function of a role that may read these views and nothing else. Callers who may read the same views share
 * it, and the first of them makes it.
 * @param installation Keeps installations apart, since roles belong to the whole cluster.
 */
export async function readerWall(database: Database, installation: string, views: readonly string[]): Promise<string> {
  const digest = createHash('sha256')
    .update(JSON.stringify([installation, views]))
    .digest('hex');
  const role = `vibe_erp_reader_${digest.slice(0, 32)}`;
  const wall = `${WALL_SCHEMA}.${role}`;
  if (await isReady(database, wall, role)) return wall;

  // In a transaction of its own, so that nobody waits for the lock while the report runs.
  await database.outsideTransaction(() =>
    database.transaction(async () => {
      await database.execute(`SET LOCAL lock_timeout = ${LOCK_WAIT_MS}; ${LOCK_VIEWS}`);
      if (await isReady(database, wall, role)) return;
      await ensureRole(database, role);
      await database.execute(`
        GRANT USAGE ON SCHEMA ${VIEW_SCHEMA} TO ${role};
        ${views.map((view) => `GRANT SELECT ON ${VIEW_SCHEMA}.${view} TO ${role};`).join('')}
        ${defineCursorWall(wall, VIEW_SCHEMA)};
        ${giveWall(wall + CURSOR_WALL_ARGUMENTS, role)}`);
    }),
  );
  // A transaction under way hears of the new function and privileges only when it next opens a table.
  await database.query('SELECT FROM pg_proc LIMIT 0');
  return wall;
}

// A dump may be restored without owners or privileges, and the function would then run as the server's own role.
async function isReady(database: Database, wall: string, role: string): Promise<boolean> {
  const found = await database.query(
    `SELECT FROM pg_proc
     WHERE oid = to_regprocedure($1) AND proowner = to_regrole($2) AND has_schema_privilege(proowner, $3, 'USAGE')`,
    [wall + CURSOR_WALL_ARGUMENTS, role, VIEW_SCHEMA],
  );
  return found.length > 0;
}
