import pg from 'pg';

interface Facts {
  version: number;
  encoding: string;
  role: string;
  database: string;
  isReadOnly: boolean;
  mayCreateRoles: boolean;
  inheritsRights: boolean;
  mayCreateSchemas: boolean;
  mayCreateTables: boolean;
}

const OLDEST_VERSION = 15;
const CONNECT_LIMIT_MS = 10_000;

const FACTS = `
  SELECT current_setting('server_version_num')::int / 10000 AS version,
         current_setting('server_encoding') AS encoding,
         quote_ident(current_user) AS role,
         quote_ident(current_database()) AS database,
         current_setting('transaction_read_only')::boolean AS "isReadOnly",
         rolcreaterole OR rolsuper AS "mayCreateRoles",
         rolinherit OR rolsuper AS "inheritsRights",
         has_database_privilege(current_database(), 'CREATE') AS "mayCreateSchemas",
         coalesce(has_schema_privilege(current_schema(), 'CREATE'), false) AS "mayCreateTables"
  FROM pg_roles WHERE rolname = current_user`;

/** Throws a one-line cause, without the password, unless the database at `url` can be reached and used. */
export async function checkDatabase(url: string): Promise<void> {
  const shortfalls = shortfallsOf(await readFacts(url));
  if (shortfalls.length > 0) throw new Error(`The database in DATABASE_URL cannot be used: ${shortfalls.join('; ')}.`);
}

async function readFacts(url: string): Promise<Facts> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_LIMIT_MS });
  // A broken connection also fails the call under way, which reports it.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return (await client.query<Facts>(FACTS)).rows[0] as Facts;
  } catch (cause) {
    const place = `${client.host}:${client.port}`;
    throw new Error(`Cannot connect to the database in DATABASE_URL (${place}): ${describe(cause as Error)}.`, {
      cause,
    });
  } finally {
    await client.end();
  }
}

function describe(error: Error): string {
  // A host with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError) return describe(error.errors[0] as Error);
  return /password must be a/.test(error.message) ? 'it asks for a password, and the URL has none' : error.message;
}

function shortfallsOf(facts: Facts): string[] {
  const { version, encoding, role, database } = facts;
  const requirements: [isMet: boolean, shortfall: string][] = [
    [version >= OLDEST_VERSION, `it is PostgreSQL ${version}, and ${OLDEST_VERSION} or later is needed`],
    [encoding === 'UTF8', `its encoding is ${encoding}, and UTF8 is needed`],
    [!facts.isReadOnly, 'it is read-only'],
    [facts.mayCreateRoles, `each plug-in needs a role of its own (run ALTER ROLE ${role} CREATEROLE)`],
    [facts.inheritsRights, `the server acts with its plug-ins' rights (run ALTER ROLE ${role} INHERIT)`],
    [
      facts.mayCreateSchemas && facts.mayCreateTables,
      `${role} may not create schemas and tables (run ALTER DATABASE ${database} OWNER TO ${role})`,
    ],
  ];
  return requirements.filter(([isMet]) => !isMet).map(([, shortfall]) => shortfall);
}
