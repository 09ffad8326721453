import type { PostgresClient } from '../../../platform/jrxml/index.js';
import { UsageError } from '../command.js';

const CONNECT_LIMIT_MS = 10_000;

/** Gives `work` a connection to the database of `--database`, if there is one. No message shows the URL. */
export async function withDatabase<Result>(
  url: string | undefined,
  work: (database: PostgresClient | undefined) => Promise<Result>,
): Promise<Result> {
  if (url === undefined) return work(undefined);
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

async function connect(url: string) {
  // Jaspersoft Studio shows a data adapter's URL with this prefix.
  const connectionString = url.trim().replace(/^jdbc:/i, '');
  const badUrl = new UsageError(
    '--database takes a URL such as postgres://user:password@host:5432/name, with # / ? in a password as %23 %2F %3F',
  );
  if (!/^postgres(ql)?:\/\/[^#]*$/i.test(connectionString)) throw badUrl;
  const { default: pg } = await import('pg');
  let client: InstanceType<typeof pg.Client>;
  try {
    client = new pg.Client({
      connectionString,
      connectionTimeoutMillis: CONNECT_LIMIT_MS,
      application_name: 'vibe-erp',
    });
  } catch (error) {
    throw error instanceof TypeError || error instanceof URIError ? badUrl : error;
  }
  // A broken connection fails the query that is running, or the next one.
  client.on('error', () => undefined);
  await client.connect().catch(({ message, code }: NodeJS.ErrnoException) => {
    throw new Error(`cannot connect to the database: ${message || code}`);
  });
  return client;
}
