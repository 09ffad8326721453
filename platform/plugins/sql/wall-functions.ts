import type { Database } from '../../persistence/database.js';

export const CURSOR_WALL_ARGUMENTS = '(text, refcursor, integer)';

const BATCH_BYTES = 1024 * 1024;
const MAX_ROW_BYTES = 32 * 1024 * 1024;

/** Looked up each time: a database that was restored into another cluster comes without its roles. */
export async function ensureRole(database: Database, role: string): Promise<void> {
  const existing = await database.query('SELECT FROM pg_roles WHERE rolname = $1', [role]);
  if (existing.length === 0) await database.execute(`CREATE ROLE ${role} NOLOGIN; GRANT ${role} TO CURRENT_USER`);
}

/** SQL that makes a wall function run with the privileges of `role`, which itself cannot reach the function. */
export function giveWall(signature: string, role: string): string {
  const [schema] = signature.split('.');
  return `
    REVOKE ALL ON FUNCTION ${signature} FROM PUBLIC;
    -- A function can be given only to a role that could have made it.
    GRANT CREATE ON SCHEMA ${schema} TO ${role};
    ALTER FUNCTION ${signature} OWNER TO ${role};
    REVOKE ALL ON SCHEMA ${schema} FROM ${role}`;
}

/**
 * A function that opens a cursor if given a statement, and fetches a batch of its rows as text. A NULL ends the last
 * batch. Rows are fetched only in here, since a query's functions run with the privileges of whoever fetches.
 */
export function defineCursorWall(name: string, schema: string): string {
  return `
    CREATE OR REPLACE FUNCTION ${name}(statement text, result refcursor, max_rows integer) RETURNS SETOF text
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path = ${schema}, pg_temp
    SET standard_conforming_strings = on
    SET bytea_output = hex
    SET cursor_tuple_fraction = 1
    AS $$
    DECLARE
      fetched record;
      line text;
      total_bytes bigint := 0;
    BEGIN
      IF statement IS NOT NULL THEN
        OPEN result NO SCROLL FOR EXECUTE statement;
      END IF;
      FOR row_number IN 1..max_rows LOOP
        FETCH result INTO fetched;
        IF NOT FOUND THEN
          CLOSE result;
          RETURN NEXT NULL;
          RETURN;
        END IF;
        line := fetched::text;
        IF octet_length(line) > ${MAX_ROW_BYTES} THEN
          RAISE program_limit_exceeded USING MESSAGE = 'A row may have at most ${MAX_ROW_BYTES / 2 ** 20} MB.';
        END IF;
        RETURN NEXT line;
        total_bytes := total_bytes + octet_length(line);
        EXIT WHEN total_bytes > ${BATCH_BYTES};
      END LOOP;
    END $$`;
}
