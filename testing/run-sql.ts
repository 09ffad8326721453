import pg from 'pg';

/** A row by column name, typed as loosely as parsed JSON. */
export type Row = ReturnType<typeof JSON.parse>;

/** Runs one statement on a connection of its own, and returns the rows. */
export async function runSql(url: string, text: string, params?: unknown[]): Promise<Row[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, params)).rows;
  } finally {
    await client.end();
  }
}
