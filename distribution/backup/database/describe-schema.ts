import pg from 'pg';
import { VIEW_SCHEMA, WALL_SCHEMA } from '../../../platform/reporting/views/publish-views.js';
import { DEFINITIONS } from './definitions.js';
import { FINISHING } from './finishing.js';
import { rowsOf, withScope, type Session } from './scope.js';

/** One statement of a restore. */
export interface Step {
  readonly sql: string;
  /** A statement about a plug-in's schema runs as the plug-in's role. */
  readonly schema?: string;
  /** What to run if `sql` cannot be; if empty, the restore can do without it. */
  readonly otherwise?: string | null;
}

export interface Table {
  readonly schema: string;
  readonly name: string;
  /** The columns that are not generated, as COPY takes them after the name. */
  readonly columns: string;
}

/** How to make the database again: `before`, then the rows of `tables`, then `after`. */
export interface Schema {
  readonly before: readonly Step[];
  readonly tables: readonly Table[];
  readonly after: readonly Step[];
}

/** The reporting views hold no data, and the server makes them at its start. */
const SCOPE = withScope([VIEW_SCHEMA, WALL_SCHEMA]);

const TABLES = `${SCOPE}
  SELECT schema, name, coalesce((
    SELECT '(' || string_agg(quote_ident(attname), ', ' ORDER BY attnum) || ')'
    FROM pg_attribute WHERE attrelid = oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''), '') AS columns
  FROM relation WHERE relkind = 'r' ORDER BY oid`;

// Neither the server nor a plug-in can make any of these.
const LEFT_OUT = `${SCOPE}
  SELECT pg_describe_object(classid, objid, 0) AS name FROM pg_depend
  WHERE refclassid = 'pg_namespace'::regclass AND refobjid IN (SELECT oid FROM space) AND deptype = 'n'
    AND classid <> 'pg_extension'::regclass AND objid NOT IN (
      SELECT objid FROM of_extension UNION ALL SELECT oid FROM relation WHERE relkind <> 'f'
      UNION ALL SELECT oid FROM own_type UNION ALL SELECT oid FROM routine)
  UNION ALL SELECT pg_describe_object(tableoid, oid, 0) FROM pg_policy WHERE polrelid IN (SELECT oid FROM relation)
  UNION ALL SELECT pg_describe_object(tableoid, oid, 0) FROM pg_rewrite
  WHERE rulename <> '_RETURN' AND ev_class IN (SELECT oid FROM relation)`;

export async function describeSchema(session: Session): Promise<Schema> {
  // First, since sequences move on outside any snapshot.
  const positions = await readSequences(session);
  return {
    before: await stepsOf(session, DEFINITIONS),
    tables: await rowsOf<Table>(session, TABLES),
    after: [...(await stepsOf(session, FINISHING)), ...positions],
  };
}

export function listTables(session: Session): Promise<string[]> {
  return namesOf(session, `${SCOPE} SELECT name FROM relation WHERE relkind IN ('r', 'p') ORDER BY oid`);
}

/** What somebody has added to the installation's schemas by hand, and a backup does not hold. */
export function listLeftOut(session: Session): Promise<string[]> {
  return namesOf(session, LEFT_OUT);
}

async function namesOf(session: Session, sql: string): Promise<string[]> {
  return (await rowsOf<{ name: string }>(session, sql)).map(({ name }) => name);
}

async function stepsOf(session: Session, queries: Readonly<Record<string, string>>): Promise<Step[]> {
  const steps = [];
  for (const query of Object.values(queries)) steps.push(await rowsOf<Step>(session, SCOPE + query));
  return steps.flat();
}

async function readSequences(session: Session): Promise<Step[]> {
  const steps = [];
  for (const name of await namesOf(session, `${SCOPE} SELECT name FROM relation WHERE relkind = 'S' ORDER BY oid`)) {
    const position = `format('SELECT setval(%L, %L, %L)', ${pg.escapeLiteral(name)}, last_value, is_called)`;
    steps.push(...(await rowsOf<Step>(session, `SELECT ${position} AS sql FROM ${name}`)));
  }
  return steps;
}
