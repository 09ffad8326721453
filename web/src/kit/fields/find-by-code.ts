import { requestPage, type Row } from '../../api/client.js';

/** Few enough for an address of modest length. */
const CODES_AT_ONCE = 50;

interface Batch {
  readonly codes: string[];
  readonly rows: Promise<Row[]>;
}

/** By endpoint, the request that has not been sent yet. */
const gathering = new Map<string, Batch>();

/** Look-ups that are made together, as those of a table's cells are, share a request. */
export async function findByCode(endpoint: string, code: string): Promise<Row | null> {
  const waiting = gathering.get(endpoint);
  const batch = waiting && waiting.codes.length < CODES_AT_ONCE ? waiting : startBatch(endpoint);
  batch.codes.push(code);
  return (await batch.rows).find((row) => row.code === code) ?? null;
}

function startBatch(endpoint: string): Batch {
  const codes: string[] = [];
  async function send(): Promise<Row[]> {
    await new Promise((resolve) => setTimeout(resolve));
    if (gathering.get(endpoint)?.codes === codes) gathering.delete(endpoint);
    return (await requestPage(endpoint, { query: { code: codes, archived: 'all', limit: CODES_AT_ONCE } })).rows;
  }
  const batch = { codes, rows: send() };
  gathering.set(endpoint, batch);
  return batch;
}
