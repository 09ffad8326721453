import type pg from 'pg';

export type Session = Pick<pg.ClientBase, 'query'>;

/**
 * Starts a query with what makes up an installation: the schemas that its role owns beside its home schema (usually
 * `public`), and in all of them the relations, types and routines that it owns, itself or through a plug-in's role.
 * @param leftOut Schemas that do not count.
 */
export function withScope(leftOut: readonly string[] = []): string {
  return `
    WITH space AS (
      SELECT oid, nspname AS schema FROM pg_namespace
      WHERE nspname = current_schema() OR (
        pg_has_role(nspowner, 'USAGE') AND nspname !~ '^(pg_|information_schema$|public$)'
        AND nspname <> ALL ('{${leftOut.join(',')}}') AND oid NOT IN (SELECT extnamespace FROM pg_extension))
    ), of_extension AS (
      SELECT objid FROM pg_depend WHERE deptype = 'e'
    ), relation AS (
      SELECT pg_class.*, schema, pg_class.oid::regclass::text AS name, format('%I.%I', schema, relname) AS full_name
      FROM pg_class JOIN space ON space.oid = relnamespace
      WHERE pg_has_role(relowner, 'USAGE') AND pg_class.oid NOT IN (SELECT objid FROM of_extension)
    ), attribute AS (
      SELECT pg_attribute.*, format('%I %s', attname, format_type(atttypid, atttypmod))
        || CASE WHEN attcollation <> typcollation THEN ' COLLATE ' || attcollation::regcollation ELSE '' END AS declaration
      FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid WHERE attnum > 0 AND NOT attisdropped
    ), own_type AS (
      SELECT pg_type.*, schema, pg_type.oid::regtype::text AS name FROM pg_type JOIN space ON space.oid = typnamespace
      WHERE pg_has_role(typowner, 'USAGE') AND pg_type.oid NOT IN (SELECT objid FROM of_extension)
        AND (typtype IN ('e', 'd') OR typrelid IN (SELECT oid FROM relation WHERE relkind = 'c'))
    ), routine AS (
      SELECT pg_proc.*, schema, pg_proc.oid::regprocedure::text AS name
      FROM pg_proc JOIN space ON space.oid = pronamespace
      WHERE prokind IN ('f', 'p') AND pg_has_role(proowner, 'USAGE')
        AND pg_proc.oid NOT IN (SELECT objid FROM of_extension)
    )`;
}

/**
 * Makes values and definitions read and print alike on every PostgreSQL, and lifts the time limits. With the home
 * schema on the search path its objects are named without it, so the target's may have another name.
 */
export const PORTABLE_SESSION = `
  SELECT set_config(name, value, false) FROM pg_settings JOIN (VALUES
    ('DateStyle', 'ISO'), ('IntervalStyle', 'postgres'), ('TimeZone', 'UTC'), ('extra_float_digits', '3'),
    ('bytea_output', 'hex'), ('lc_monetary', 'C'), ('xmloption', 'content'), ('standard_conforming_strings', 'on'),
    ('row_security', 'off'), ('synchronize_seqscans', 'off'), ('jit', 'off'),
    ('statement_timeout', '0'), ('lock_timeout', '0'), ('transaction_timeout', '0'),
    ('idle_in_transaction_session_timeout', '0'),
    ('search_path', concat_ws(',', quote_ident(current_schema()),
      (SELECT string_agg(extnamespace::regnamespace::text, ',') FROM pg_extension WHERE extname <> 'plpgsql')))
  ) AS wanted (name, value) USING (name)`;

export async function rowsOf<Row extends object>(session: Session, sql: string): Promise<Row[]> {
  return (await session.query<Row>(sql)).rows;
}
