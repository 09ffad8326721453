import pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { keepBlobs } from '../../../platform/files/blobs/keep-blobs.js';
import type { Teardown } from '../../teardown.js';
import { entryOf, LAYOUT, type Entry } from '../archive/entry.js';
import { listTables, type Table } from './describe-schema.js';
import { PORTABLE_SESSION, type Session } from './scope.js';

const MAX_ATTEMPTS = 10;
/** A table or its schema was dropped after it was listed, or a migration took its locks in another order. */
const LOST_RACE = ['42P01', '3F000', '40P01'];
/** A tar entry states its size first, so rows go in parts. */
const PART_BYTES = 1024 * 1024;

/** A session that sees the database as of one moment. While it lasts, servers keep the bytes of that moment's files. */
export async function openSnapshot(url: string, teardown: Teardown): Promise<Session> {
  const session = new pg.Client({ connectionString: url, application_name: 'vibe-erp backup', keepAlive: true });
  // A broken connection also fails the next statement, which reports it.
  session.on('error', () => undefined);
  await session.connect();
  teardown.add(() => session.end());
  await session.query(PORTABLE_SESSION);
  await keepBlobs(session);
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    if (await tryToFreeze(session)) return session;
    await session.query('ROLLBACK');
  }
  throw new Error('Tables are being made or dropped all the time. Try again when no plug-in is being installed.');
}

// The locks come before the snapshot: a table that was truncated or rewritten after it would look empty.
async function tryToFreeze(session: Session): Promise<boolean> {
  const tables = await listTables(session);
  if (!tables.includes('persistence__migration')) throw new Error('The database holds no installation of vibe-erp.');
  try {
    await session.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    await session.query(`LOCK ${tables.join(', ')} IN ACCESS SHARE MODE`);
  } catch (error) {
    if (error instanceof pg.DatabaseError && LOST_RACE.includes(error.code ?? '')) return false;
    throw error;
  }
  return (await listTables(session)).join() === tables.join();
}

export async function* rowEntries(session: Session, tables: readonly Table[]): AsyncIterable<Entry> {
  for (const [tableNumber, { name, columns }] of tables.entries()) {
    // Ending the session in mid-copy fails the stream after its reader has left.
    const rows = session.query(copyTo(`COPY ${name} ${columns} TO STDOUT`)).on('error', () => undefined);
    let partNumber = 0;
    for await (const part of inParts(rows)) yield entryOf(`${LAYOUT.rowsOf(tableNumber)}${partNumber++}`, part);
  }
}

async function* inParts(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    size += chunk.length;
    if (size < PART_BYTES) continue;
    yield Buffer.concat(held.splice(0));
    size = 0;
  }
  if (size > 0) yield Buffer.concat(held);
}
