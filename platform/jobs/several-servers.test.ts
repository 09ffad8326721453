import { expect, it } from 'vitest';
import { asSuperuser } from '../../test/harness/empty-database.js';
import { useServer } from '../../test/server.js';
import { effectsOn, eventually, ledgerPlugin, setFlag } from '../events/fixtures/ledger-plugin.js';
import { runIn } from '../plugins/fixtures/test-plugins.js';

const ledger = ledgerPlugin(`
  jobs.register({ key: 'tick', concurrent: true, execute: ({ scheduledFor }) => note('tick', scheduledFor) });
  jobs.register({ key: 'slow', execute: () => sleep(1500) });
  jobs.register({ key: 'stuck', async execute({ id, data }) {
    await note(data.kind, id);
    logger.info('Stuck on ' + data.kind);
    while (!(await isSet(data.kind))) await sleep(100);
  } });
  eventBus.subscribeAfterCommit('counted', ({ aggregateId, payload }) => note(aggregateId, payload));
`);
const first = await useServer({ plugins: { ledger }, settings: { VIBE_ERP_PLUGIN_TIME_LIMIT_SECONDS: '60' } });
const second = await useServer({
  plugins: { ledger },
  settings: {
    DATABASE_URL: first.databaseUrl,
    VIBE_ERP_PLUGIN_TIME_LIMIT_SECONDS: '60',
    NODE_OPTIONS: `--import ${new URL('fixtures/clock-ahead.js', import.meta.url)}`,
  },
});
const servers = [first, second];

const runsOf = async (filter) => (await first.admin.get(`jobs/runs?${filter}`)).body.reverse();
const everySecond = (key) =>
  second.admin.post('jobs/scheduled', { scheduleKey: key, handlerKey: key, cronExpression: '* * * * * ?' });

async function runUntilStuck(kind) {
  const { body } = await first.admin.post('jobs/handlers/stuck/runs', { data: { kind } });
  const runner = await eventually(async () => {
    const found = servers.find(({ command }) => command.output.includes(`Stuck on ${kind}`));
    expect(found).toBeDefined();
    return found;
  });
  return { id: body.id, runner };
}

it("runs each time of a schedule once, by the database's clock", async () => {
  expect(Date.parse(second.log.at(-1).time) - Date.now()).toBeGreaterThan(8 * 60_000);
  await everySecond('tick');
  await eventually(async () => expect((await runsOf('scheduleKey=tick')).length).toBeGreaterThan(4));
  await first.admin.delete('jobs/scheduled/tick');

  const times = await effectsOn(first, 'tick');
  expect(times).toEqual([...new Set(times)].sort());
  expect(Date.parse(times.at(-1))).toBeLessThan(Date.now());
});

it('never lets a slow job overlap itself, whether scheduled or queued', async () => {
  await everySecond('slow');
  await Promise.all(servers.map(({ admin }) => admin.post('jobs/handlers/slow/runs')));
  await eventually(async () => expect((await runsOf('handlerKey=slow')).length).toBeGreaterThan(3));
  await first.admin.delete('jobs/scheduled/slow');

  const runs = (await runsOf('handlerKey=slow')).sort((left, right) => left.startedAt.localeCompare(right.startedAt));
  const moments = runs.flatMap(({ startedAt, finishedAt }) => [startedAt, finishedAt]);
  expect(moments).toEqual(moments.toSorted());
});

it("delivers each aggregate's events once and in order, whichever server published them", async () => {
  const numbers = Array.from({ length: 20 }, (_number, index) => index);
  for (const number of numbers) {
    const publish = async ({ eventBus, input }) => {
      for (const aggregateId of ['A', 'B']) await eventBus.publish({ topic: 'counted', aggregateId, payload: input });
    };
    await runIn(servers[number % 2].admin, 'ledger', publish, number);
  }
  for (const aggregateId of ['A', 'B'])
    await eventually(async () => expect(await effectsOn(first, aggregateId)).toEqual(numbers));
});

it('refuses to trigger a job that is running, and takes it up again after the database has dropped every connection', async () => {
  const { id } = await runUntilStuck('dropped');
  expect((await first.admin.post('jobs/handlers/stuck/trigger')).status).toBe(409);

  const database = new URL(first.databaseUrl).pathname.slice(1);
  await asSuperuser('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1', [database]);
  await eventually(async () => expect((await setFlag(first, 'dropped')).status).toBe(204));
  await eventually(async () => expect(await effectsOn(first, 'dropped')).toEqual([id]));
});

it("takes up the job of a server that was killed, and keeps only the second run's effects", async () => {
  const { id, runner } = await runUntilStuck('killed');
  expect((await first.admin.get(`jobs/runs/${id}`)).body).toMatchObject({ status: 'RUNNING', ok: null });
  await runner.kill();

  const survivor = servers.find((server) => server !== runner);
  await survivor.command.waitFor(/Stuck on killed/);
  await setFlag(survivor, 'killed');
  await eventually(async () => expect((await survivor.admin.get(`jobs/runs/${id}`)).body.ok).toBe(true));
  expect(await effectsOn(survivor, 'killed')).toEqual([id]);
});
