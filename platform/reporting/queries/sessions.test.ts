import { describe, expect, it, vi } from 'vitest';
import { createEmptyDatabase, runSql } from '../../../test/harness/empty-database.js';
import { useDatabase } from '../../../test/database.js';
import { InstalledModules } from '../../module/erp-module.js';
import { ReportingViews } from '../views/reporting-views.js';
import { runInCall, systemCall } from '../../context/call-context.js';
import { OutsideSession } from './outside-session.js';
import { ReportGate } from './report-gate.js';
import { WalledSession } from './walled-session.js';

const ENDLESS = 'SELECT count(*) FROM (SELECT generate_series(1, 20000000000)) endless';

async function firstRows(session, sql) {
  for await (const { rows } of session.run({ texts: [sql], values: [], timeZone: 'UTC' })) return rows;
}

const database = await useDatabase();
const modules = new InstalledModules([]);
const [gate, views] = [new ReportGate(database, modules), new ReportingViews(database, modules)];
await Promise.all([gate.onModuleInit(), views.onModuleInit()]);

describe('a query on this database', () => {
  const inSession = (timeLimitMs, work) =>
    runInCall(systemCall('test'), () =>
      database.transaction(() => work(new WalledSession(database, gate, views.scope(), timeLimitMs))),
    );

  it('is stopped at its time limit, and the transaction goes on', () =>
    inSession(100, async (session) => {
      await expect(firstRows(session, ENDLESS)).rejects.toThrow('time limit of 0.1 s');
      expect(await database.query('SHOW statement_timeout')).toEqual([{ statement_timeout: '0' }]);
    }));

  it('gives an endless result a batch at a time, fewer of wide rows, and closes its cursor when left', () =>
    inSession(30_000, async (session) => {
      expect(await firstRows(session, 'SELECT generate_series(1, 20000000000)')).toHaveLength(2000);
      expect(await firstRows(session, `SELECT generate_series(1, 99), repeat('x', 600000)`)).toHaveLength(2);
      expect(await database.query(`SELECT FROM pg_cursors WHERE name <> ''`)).toEqual([]);
    }));

  it('tells null from empty text, and keeps quotes', () =>
    inSession(30_000, async (session) => {
      const rows = await firstRows(session, String.raw`VALUES (NULL), (''), ('a,"b"\)')`);
      expect(rows).toEqual([[null], [''], [String.raw`a,"b"\)`]]);
    }));
});

const outside = await createEmptyDatabase();

describe('a query on an outside database', () => {
  const { hostname: host, port } = new URL(outside.url);
  const target = { host, port: Number(port), database: outside.name, user: outside.name, password: outside.password };

  async function query(sql, changes = {}, timeLimitMs = 30_000) {
    const session = new OutsideSession({ ...target, ...changes }, timeLimitMs);
    return firstRows(session, sql).finally(() => session.stop());
  }

  it('runs read-only and under a time limit', async () => {
    expect(await query(`SELECT current_user, current_setting('transaction_read_only')`)).toEqual([
      [outside.name, 'on'],
    ]);
    await expect(query(ENDLESS, {}, 100)).rejects.toThrow('time limit of 0.1 s');
  });

  it('ends there when it is stopped here', async () => {
    const session = new OutsideSession(target, 600_000);
    const sleeping = `SELECT FROM pg_stat_activity WHERE usename = current_user AND wait_event = 'PgSleep'`;
    const isRunning = async () => (await runSql(outside.url, sleeping)).length > 0;
    const outcome = firstRows(session, 'SELECT pg_sleep(600)').catch(String);
    await vi.waitUntil(isRunning, 20_000);
    await session.stop();
    await vi.waitUntil(async () => !(await isRunning()), 20_000);
    expect(await outcome).toContain('Connection terminated');
  });

  it('says why it cannot connect, without the password', async () => {
    await expect(query('SELECT 1', { password: 'hunter2' })).rejects.toThrow(
      new RegExp(`^cannot connect to the database: password authentication failed for user "${outside.name}"$`),
    );
  });
});
