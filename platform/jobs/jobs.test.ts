import { describe, expect, it } from 'vitest';
import { useServer } from '../../test/server.js';
import { effectsOn, eventually, ledgerPlugin } from '../events/fixtures/ledger-plugin.js';
import { pluginWith, runIn } from '../plugins/fixtures/test-plugins.js';

const ledger = ledgerPlugin(`
  jobs.register({ key: 'ledger.note', async execute(job, ctx) {
    await note(job.data.kind, { by: ctx.principal.label, attempt: job.attempt, may: await context.permissionCheck.has('files.file.read') });
    if (job.attempt <= job.data.failures) throw new Error('Attempt ' + job.attempt + ' failed.');
  } });
  jobs.register({ key: 'ledger.nap', concurrent: true, execute: () => sleep(200) });
  await jobs.enqueue('ledger.note', { kind: 'started' });
  await jobs.schedule({ scheduleKey: 'ledger.yearly', handlerKey: 'ledger.note', cronExpression: '@yearly' });
`);
const visitor = pluginWith('visitor', `context.jobs.register({ key: 'visitor.wave', execute() {} });`);
const rival = pluginWith('rival', `context.jobs.register({ key: 'vibeerp.jobs.ping', execute() {} });`);
const server = await useServer({ plugins: { ledger, rival, visitor } });
const { admin } = server;

const PING = 'vibeerp.jobs.ping';
const effects = (kind) => effectsOn(server, kind);
const runsOf = async (scheduleKey) => (await admin.get(`jobs/runs?scheduleKey=${scheduleKey}`)).body;
const schedule = (scheduleKey, cronExpression, more = {}) =>
  admin.post('jobs/scheduled', { scheduleKey, handlerKey: PING, cronExpression, ...more });
const ended = (id) =>
  eventually(async () => {
    const { body } = await admin.get(`jobs/runs/${id}`);
    expect(body.finishedAt).not.toBeNull();
    return body;
  });

describe('handlers', () => {
  it('are listed, and a taken key is refused naming both owners', async () => {
    expect((await admin.get('jobs/handlers')).body).toEqual({
      count: 4,
      keys: ['ledger.nap', 'ledger.note', PING, 'visitor.wave'],
    });
    const { error } = (await admin.get('plugins')).body.find(({ id }) => id === 'rival');
    expect(error).toContain(`plugin:rival registers the job handler '${PING}', which core:jobs already has`);
  });

  it('run at once when triggered, for the caller', async () => {
    const { status, body } = await admin.post(`jobs/handlers/${PING}/trigger`);
    expect([status, body]).toMatchObject([200, { handlerKey: PING, correlationId: expect.any(String), ok: true }]);
    expect(Date.parse(body.finishedAt)).toBeGreaterThanOrEqual(Date.parse(body.startedAt));
    await admin.post('jobs/handlers/ledger.note/trigger', { data: { kind: 'triggered' } });
    expect(await effects('triggered')).toEqual([{ by: 'user:admin', attempt: 1, may: true }]);
    expect((await admin.post('jobs/handlers/nobody/trigger')).status).toBe(404);
  });

  it("keep to their plug-in's half of the connections, however many are triggered", async () => {
    const replies = await Promise.all(Array.from({ length: 12 }, () => admin.post('jobs/handlers/ledger.nap/trigger')));
    const runs = replies.map(({ body }) => body);
    const runningAt = (time) => runs.filter(({ startedAt, finishedAt }) => startedAt <= time && time < finishedAt);
    expect(runs.map(({ ok }) => ok)).toEqual(Array(12).fill(true));
    expect(Math.max(...runs.map(({ startedAt }) => runningAt(startedAt).length))).toBeLessThanOrEqual(5);
  });

  it('leave only the record of a trigger that fails', async () => {
    const { body } = await admin.post('jobs/handlers/ledger.note/trigger', { data: { kind: 'failed', failures: 1 } });
    expect(await ended(body.id)).toMatchObject({ ok: false, status: 'FAILED', error: 'Attempt 1 failed.' });
    expect(await effects('failed')).toEqual([]);
  });
});

describe('a queued run', () => {
  it("exists only if its caller commits, and has that caller's permissions", async () => {
    const user = await server.userWith('plugins.ledger.call');
    const { body: id } = await runIn(user, 'ledger', async ({ jobs, transaction }) => {
      const undone = transaction.run(async () => {
        await jobs.enqueue('ledger.note', { kind: 'undone' });
        throw new Error('Changed my mind.');
      });
      await undone.catch(() => {});
      return jobs.enqueue('ledger.note', { kind: 'queued' });
    });
    const { actor } = await ended(id);
    expect(actor).toMatch(/^user:user-/);
    expect([await effects('queued'), await effects('undone')]).toEqual([[{ by: actor, attempt: 1, may: false }], []]);
  });

  it('can be asked for in start', async () => {
    await eventually(async () => expect(await effects('started')).toMatchObject([{ by: 'system:plugin:ledger' }]));
  });

  it('is retried until it succeeds or its attempts are used up', async () => {
    const queue = (data) => admin.post('jobs/handlers/ledger.note/runs', { data, maxAttempts: 2 });
    const [mended, hopeless] = [
      await queue({ kind: 'mended', failures: 1 }),
      await queue({ kind: 'hopeless', failures: 9 }),
    ];
    expect([mended.status, mended.body.status]).toEqual([201, 'QUEUED']);
    expect(await ended(mended.body.id)).toMatchObject({ ok: true, attempts: 2, error: null });
    expect(await ended(hopeless.body.id)).toMatchObject({ ok: false, attempts: 2, error: 'Attempt 2 failed.' });
    expect([await effects('mended'), await effects('hopeless')]).toMatchObject([[{ attempt: 2 }], []]);
  });

  it('waits for its delay, and can be cancelled until then', async () => {
    const queue = (kind) => admin.post('jobs/handlers/ledger.note/runs', { data: { kind }, delaySeconds: 3 });
    const { id } = (await queue('cancelled')).body;
    expect((await admin.post(`jobs/runs/${id}/cancel`)).body.status).toBe('CANCELLED');
    const queuedAt = Date.now();
    const kept = await ended((await queue('delayed')).body.id);
    expect(Date.parse(kept.startedAt) - queuedAt).toBeGreaterThanOrEqual(3000);
    expect(await effects('cancelled')).toEqual([]);
    expect((await admin.post(`jobs/runs/${kept.id}/cancel`)).status).toBe(409);
  });

  it('is given up once five servers have died under it', async () => {
    const { body } = await admin.post('jobs/handlers/ledger.note/runs', { data: { kind: 'poison' }, delaySeconds: 3 });
    await server.sql(`UPDATE jobs__run SET status = 'RUNNING', interruptions = 4 WHERE id = $1`, [body.id]);
    expect(await ended(body.id)).toMatchObject({ ok: false, error: 'It was cut off 5 times while running.' });
  });

  it("cannot be asked for by a plug-in for another's handler", async () => {
    const { body } = await runIn(admin, 'ledger', ({ jobs }) => jobs.enqueue('visitor.wave'));
    expect(body.message).toBe("plugin:ledger has no job handler 'visitor.wave'.");
  });
});

describe('a schedule', () => {
  it('shows its next times in its zone', async () => {
    const { status, body } = await schedule('far', '0 30 9 1 1,7 ? 2090', { timeZone: 'America/New_York' });
    expect([status, body.status, body.nextRunTimes]).toEqual([
      201,
      'ACTIVE',
      ['2090-01-01T14:30:00.000Z', '2090-07-01T13:30:00.000Z'],
    ]);
    expect((await admin.get(`jobs/scheduled/${body.id}`)).body).toEqual(body);
    expect((await admin.get('jobs/scheduled')).body.map(({ scheduleKey, owner }) => [scheduleKey, owner])).toEqual([
      ['far', 'user'],
      ['ledger.yearly', 'plugin:ledger'],
    ]);
  });

  it.each([
    [{ scheduleKey: 'ledger.yearly' }, 409, 'user asks for it, and plugin:ledger has it'],
    [{ scheduleKey: 'far' }, 409, "The schedule 'far' exists already."],
    [{ handlerKey: 'nobody' }, 400, "handlerKey: there is no job handler 'nobody'"],
    [{ cronExpression: '0 25 * * *' }, 400, "cronExpression: '25' is not a valid hour"],
    [{ cronExpression: '0 0 31 2 *' }, 400, 'has no time to come'],
    [{ timeZone: 'Mars/Olympus' }, 400, 'timeZone: must be an IANA name'],
  ])('is refused with %j', async (change, status, message) => {
    expect(await schedule('bad', '* * * * *', change)).toMatchObject({
      status,
      body: { message: expect.stringContaining(message) },
    });
    expect((await admin.get('jobs/scheduled/bad')).status).toBe(404);
  });

  it('runs until it is paused, goes on when resumed, and leaves its history when deleted', async () => {
    await schedule('tick', '0/1 * * * * ?');
    await eventually(async () => expect((await runsOf('tick')).length).toBeGreaterThan(1));
    expect((await runsOf('tick'))[0]).toMatchObject({
      ok: true,
      actor: 'system:scheduler',
      scheduledFor: expect.stringMatching(/\.000Z$/),
    });

    expect((await admin.post('jobs/scheduled/tick/pause')).body).toMatchObject({ status: 'PAUSED', nextRunTimes: [] });
    const pausedAt = new Date().toISOString();
    await ended((await admin.post(`jobs/handlers/${PING}/runs`, { delaySeconds: 2 })).body.id);
    const resumedAt = new Date().toISOString();
    await admin.post('jobs/scheduled/tick/resume');
    await eventually(async () => expect((await runsOf('tick'))[0].scheduledFor > resumedAt).toBe(true));

    expect((await admin.delete('jobs/scheduled/tick')).status).toBe(204);
    const times = (await runsOf('tick')).map(({ scheduledFor }) => scheduledFor);
    expect(times.length).toBeGreaterThan(2);
    expect(times.filter((time) => time > pausedAt && time < resumedAt)).toEqual([]);
  });

  it('makes one run of all the times missed, which waits while its handler is gone', async () => {
    await schedule('waving', '@yearly', { handlerKey: 'visitor.wave' });
    await server.stop();
    await server.sql(`UPDATE jobs__schedule SET next_run_at = '2020-01-01Z' WHERE key IN ('waving', 'ledger.yearly')`);
    server.writePlugin('visitor', pluginWith('visitor', ''));
    await server.start();
    await server.command.waitFor(/The schedule 'waving' is due, but no job handler 'visitor.wave'/);
    expect((await admin.get('jobs/scheduled/waving')).body.status).toBe('HANDLER_MISSING');

    server.writePlugin('visitor', visitor);
    await server.restart();
    for (const key of ['waving', 'ledger.yearly']) {
      await eventually(async () =>
        expect(await runsOf(key)).toMatchObject([{ scheduledFor: '2020-01-01T00:00:00.000Z', ok: true }]),
      );
    }
  });
});
