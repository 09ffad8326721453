import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../../platform/persistence/database.js';
import { withScope } from './scope.js';

/** Long enough for the connections of a server that has just stopped to be gone. */
const PATIENCE_MS = 2000;

const SERVERS = `
  SELECT FROM pg_stat_activity
  WHERE datname = current_database() AND application_name LIKE 'vibe-erp%' AND pid <> pg_backend_pid()`;

// Sequences go last, since that of an identity column can go only with its table.
const DROPS = `${withScope()}
  SELECT format('DROP %s IF EXISTS %s CASCADE', kind, name) AS sql FROM (
    SELECT 'SCHEMA' AS kind, quote_ident(schema) AS name FROM space WHERE schema <> current_schema()
    UNION ALL SELECT CASE relkind
      WHEN 'v' THEN 'VIEW' WHEN 'm' THEN 'MATERIALIZED VIEW' WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END, name
    FROM relation WHERE schema = current_schema() AND relkind IN ('r', 'p', 'v', 'm', 'S')
    UNION ALL SELECT 'ROUTINE', name FROM routine WHERE schema = current_schema()
    UNION ALL SELECT 'TYPE', name FROM own_type WHERE schema = current_schema()
  ) AS owned ORDER BY kind = 'SEQUENCE', kind <> 'SCHEMA'`;

const PLUGIN_ROLES = `
  SELECT DISTINCT proowner::regrole::text AS role FROM pg_proc
  WHERE pronamespace IN (SELECT oid FROM pg_namespace WHERE nspname IN ('plugins__wall', 'reporting__wall'))
    AND pg_get_userbyid(proowner) <> current_user`;

export async function refuseIfInUse(database: Database): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; (await database.query(SERVERS)).length > 0; await sleep(100)) {
    if (Date.now() > deadline)
      throw new Error('The database is in use by a running vibe-erp. Stop every server first.');
  }
}

export async function holdsData(database: Database): Promise<boolean> {
  const tables = await database.query(`${withScope()} SELECT FROM relation LIMIT 1`);
  return tables.length > 0;
}

/** Drops all that a backup would hold, and the plug-ins' roles, in the ambient transaction. */
export async function clearDatabase(database: Database): Promise<void> {
  const roles = await database.query<{ role: string }>(PLUGIN_ROLES);
  for (const { sql } of await database.query<{ sql: string }>(DROPS)) await database.execute(sql);
  // A copy of the database that pg_dump made in the same cluster may still need a role.
  for (const { role } of roles) {
    await database.savepoint(() => database.execute(`DROP ROLE ${role}`)).catch(() => undefined);
  }
}
