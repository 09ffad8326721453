import { randomBytes } from 'node:crypto';
import net from 'node:net';
import { json } from 'node:stream/consumers';
import { inject } from 'vitest';
import { runSql } from '../../testing/run-sql.js';

export { runSql };

/** Makes sure that dist/ is built and the run's PostgreSQL is up, and returns its superuser's URL. */
export async function prepareRun(): Promise<string> {
  const answer = (await json(net.connect(inject('sharedPostgresSocket')))) as { url: string; error?: string };
  if (answer.error) throw new Error(answer.error);
  return answer.url;
}

export async function asSuperuser(text: string, params?: unknown[]) {
  return runSql(await prepareRun(), text, params);
}

/** A new database, owned by a new role with exactly the rights that docs/operations.md asks for. */
export async function createEmptyDatabase(databaseOptions = '') {
  const name = `test_${randomBytes(6).toString('hex')}`;
  const password = randomBytes(12).toString('hex');
  await asSuperuser(`CREATE ROLE ${name} LOGIN CREATEROLE PASSWORD '${password}'`);
  await asSuperuser(`CREATE DATABASE ${name} OWNER ${name} ${databaseOptions}`);
  const url = Object.assign(new URL(await prepareRun()), { username: name, password, pathname: name }).href;
  return { name, password, url };
}
