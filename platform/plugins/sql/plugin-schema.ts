import { randomBytes } from 'node:crypto';
import type { Database } from '../../persistence/database.js';
import { CURSOR_WALL_ARGUMENTS, defineCursorWall, ensureRole, giveWall } from './wall-functions.js';

export const MAX_ROWS = 100_000;
const MAX_RESULT_BYTES = 16 * 1024 * 1024;
export const RESULT_CURSOR = 'plugin_result';

/** The schema of a plug-in's tables, which is also their usual prefix: `plugin_bakeshop` for `bake-shop`. */
export function schemaOf(pluginId: string): string {
  return `plugin_${pluginId.replace(/[^a-z0-9]/g, '')}`;
}

export function wallFunctionOf(schema: string): string {
  return `plugins__wall.${schema}`;
}

/** The signatures of a plug-in's two walls: one for its statements, and one for its reports' cursors. */
export function wallsOf(schema: string): string[] {
  return ['(text, boolean)', CURSOR_WALL_ARGUMENTS].map((types) => wallFunctionOf(schema) + types);
}

/** Makes or renews a plug-in's role, schema and wall. Until the transaction ends, other servers wait to do the same. */
export async function provisionSchema(database: Database, pluginId: string): Promise<string> {
  const schema = schemaOf(pluginId);
  await database.query(`SELECT pg_advisory_xact_lock(hashtextextended('plugins__schema', 0))`);
  const role = await claimSchema(database, pluginId, schema);

  await makeSchema(database, schema, role);
  const wall = wallFunctionOf(schema);
  await database.execute(`
    ${defineWall(schema)};
    ${defineCursorWall(wall, schema)};
    ${wallsOf(schema)
      .map((signature) => giveWall(signature, role))
      .join(';')}`);
  return schema;
}

export async function makeSchema(database: Database, schema: string, role: string): Promise<void> {
  await ensureRole(database, role);
  await database.execute(`CREATE SCHEMA IF NOT EXISTS ${schema}; GRANT USAGE, CREATE ON SCHEMA ${schema} TO ${role}`);
}

/** Roles belong to the whole cluster, so the random part keeps two installations apart. */
export function newRoleFor(schema: string): string {
  return `vibe_erp_${randomBytes(6).toString('hex')}_${schema.slice('plugin_'.length)}`;
}

async function claimSchema(database: Database, pluginId: string, schema: string): Promise<string> {
  await database.query('INSERT INTO plugins__schema VALUES ($1, $2, $3) ON CONFLICT DO NOTHING', [
    pluginId,
    schema,
    newRoleFor(schema),
  ]);
  const [claim] = await database.query<{ plugin_id: string; role_name: string }>(
    'SELECT plugin_id, role_name FROM plugins__schema WHERE schema_name = $1',
    [schema],
  );
  if (claim?.plugin_id === pluginId) return claim.role_name;
  throw new Error(
    `The id '${pluginId}' would share the schema ${schema} with '${claim?.plugin_id}'. Choose another id.`,
  );
}

// Inside a SECURITY DEFINER function PostgreSQL lets nothing change the role or end the transaction. Every row is
// fetched in here, as text; the spent cursor is left open only so that the host can ask for its columns.
function defineWall(schema: string): string {
  return `
    CREATE OR REPLACE FUNCTION ${wallFunctionOf(schema)}(statement text, returns_rows boolean) RETURNS SETOF text
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path = ${schema}, pg_temp
    SET standard_conforming_strings = on
    SET bytea_output = hex
    SET cursor_tuple_fraction = 1
    AS $$
    DECLARE
      result refcursor := '${RESULT_CURSOR}';
      fetched record;
      line text;
      total_rows bigint := 0;
      total_bytes bigint := 0;
    BEGIN
      IF NOT returns_rows THEN
        EXECUTE statement;
        GET DIAGNOSTICS total_rows = ROW_COUNT;
        RETURN NEXT total_rows::text;
        RETURN;
      END IF;
      OPEN result NO SCROLL FOR EXECUTE statement;
      LOOP
        FETCH result INTO fetched;
        EXIT WHEN NOT FOUND;
        line := fetched::text;
        total_rows := total_rows + 1;
        total_bytes := total_bytes + octet_length(line);
        IF total_rows > ${MAX_ROWS} OR total_bytes > ${MAX_RESULT_BYTES} THEN
          RAISE program_limit_exceeded USING MESSAGE =
            'A result may have at most ${MAX_ROWS} rows and ${MAX_RESULT_BYTES / 2 ** 20} MB. Read it in pages.';
        END IF;
        RETURN NEXT line;
      END LOOP;
    END $$`;
}
