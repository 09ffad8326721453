import { expect, it } from 'vitest';
import { asSuperuser } from '../../test/harness/empty-database.js';
import { BASE_MODULES, useApp } from './fixtures/open-app.js';

const { anonymous, database } = await useApp(BASE_MODULES);

const health = async () => (await anonymous.get('_meta/health')).status;

it('is up while every connection is busy', async () => {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const holders = Array.from({ length: 20 }, () => database.transaction(() => database.client().then(() => released)));
  expect((await anonymous.get('_meta/health')).body).toEqual({ status: 'UP' });
  release();
  await Promise.all(holders);
});

it('is 503 while the database is away, and up again when it is back', async () => {
  const { name } = (await database.query('SELECT current_database() AS name'))[0]!;
  await asSuperuser(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await asSuperuser('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1', [name]);
  await expect.poll(health, { timeout: 20_000 }).toBe(503);
  await asSuperuser(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  await expect.poll(health, { timeout: 20_000 }).toBe(200);
});
