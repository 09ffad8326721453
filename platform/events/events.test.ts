import { describe, expect, it } from 'vitest';
import { useServer } from '../../test/server.js';
import { pluginWith, runIn } from '../plugins/fixtures/test-plugins.js';
import { effectsOn, eventually, ledgerPlugin, setFlag } from './fixtures/ledger-plugin.js';

const ledger = ledgerPlugin(`
  eventBus.declare(api.defineTopic('work.requested', {
    type: 'object', required: ['code'], additionalProperties: false,
    properties: { code: { type: 'string', pattern: '^(A+)+$' }, lines: { items: { properties: { quantity: { type: 'number' } } } } },
  }));
  eventBus.subscribe('seen.*', (event) => note('seen', event));
  eventBus.subscribe('refused', () => note('refused', 'first subscriber'));
  eventBus.subscribe('refused', () => { throw new api.ConflictError('The subscriber says no.'); });
  eventBus.subscribe('loop', () => eventBus.publish({ topic: 'loop', payload: {} }));
  eventBus.subscribe('closed', () => note('closed', 1)).close();
  eventBus.subscribe('started', ({ payload }) => note('started', payload));
  await eventBus.publish({ topic: 'started', payload: 'kept' });
  await transaction.run(async () => {
    await eventBus.publish({ topic: 'started', payload: 'undone' });
    throw new Error();
  }).catch(() => {});

  eventBus.subscribeAfterCommit('later.*', ({ topic, payload }) => note(topic, payload));
  eventBus.subscribeAfterCommit('flaky', async ({ payload, aggregateId }) => {
    await note('flaky-' + aggregateId, payload);
    if (payload === 'bad' && !(await isSet(aggregateId))) throw new Error('Not yet.');
  }, { maxAttempts: 2 });
  eventBus.subscribeAfterCommit('deferred', () => jdbc.update('INSERT INTO once VALUES (1), (1)'), { maxAttempts: 1 });
`);
const listener = pluginWith(
  'listener',
  `context.eventBus.subscribeAfterCommit('news', ({ payload }) =>
     context.eventBus.publish({ topic: 'later.heard', payload }));`,
);
const server = await useServer({
  plugins: {
    ledger,
    listener,
    rival: pluginWith('rival', `context.eventBus.declare({ name: 'work.requested' });`),
    sloppy: pluginWith('sloppy', `context.eventBus.declare({ name: 'sloppy', schema: { requried: ['a'] } });`),
  },
});
const { admin } = server;

const run = (code, input?) => runIn(admin, 'ledger', code, input);
const effects = (kind) => effectsOn(server, kind);
const publish = (...events) =>
  run(async ({ eventBus, input }) => {
    for (const event of input) await eventBus.publish(event);
    return 'published';
  }, events);
const stored = (topic) => server.sql('SELECT payload FROM events__outbox WHERE topic = $1', [topic]);
const deadLetterOf = (aggregateId) =>
  eventually(async () => {
    const { body } = await admin.get('events/dead-letters');
    const found = body.find(({ event }) => event.aggregateId === aggregateId);
    expect(found).toBeDefined();
    return found;
  });

describe('publishing', () => {
  it("records the event and calls the plug-in's own subscriber before it returns", async () => {
    const reply = await run(async ({ eventBus, jdbc }) => {
      await eventBus.publish({
        topic: 'seen.one.deep',
        aggregateId: 'A-1',
        payload: { at: new Date(0), big: 2n ** 64n },
      });
      return jdbc.queryForObject(`SELECT value FROM effect WHERE kind = 'seen'`);
    });
    const payload = { at: '1970-01-01T00:00:00.000Z', big: '18446744073709551616' };
    expect(reply.body.value).toEqual({
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      occurredAt: expect.stringMatching(/^\d{4}-.*Z$/),
      topic: 'seen.one.deep',
      aggregateId: 'A-1',
      source: 'plugin:ledger',
      actor: 'user:admin',
      payload,
    });
    expect(await stored('seen.one.deep')).toEqual([{ payload }]);
  });

  it("answers with a subscriber's error, and keeps nothing", async () => {
    const reply = await publish({ topic: 'refused', payload: 1 });
    expect([reply.status, reply.body.message]).toEqual([409, 'The subscriber says no.']);
    expect([await effects('refused'), await stored('refused')]).toEqual([[], []]);
  });

  it("keeps nothing even if the publisher catches the subscriber's error", async () => {
    const reply = await run(async ({ eventBus, note }) => {
      await note('refused', 'publisher');
      await eventBus.publish({ topic: 'refused', payload: 1 }).catch(() => {});
      return 'carried on';
    });
    expect([reply.status, reply.body.message]).toEqual([409, 'The subscriber says no.']);
    expect([await effects('refused'), await stored('refused')]).toEqual([[], []]);
  });

  it('loses only the unit in which it published, if it opened one', async () => {
    await run(async ({ eventBus, note, transaction }) => {
      const publishing = transaction.run(() => eventBus.publish({ topic: 'refused', payload: 1 }));
      await note('unit', await publishing.catch((error) => error.message));
    });
    expect([await effects('unit'), await effects('refused')]).toEqual([['The subscriber says no.'], []]);
  });

  it('refuses by field a payload that breaks the schema of its topic', async () => {
    const payload = { lines: [{ quantity: 1 }, { quantity: 'two' }], colour: 'red' };
    const { status, body } = await publish({ topic: 'work.requested', payload });
    expect(status).toBe(400);
    expect(body.errors).toEqual([
      { field: 'payload.code', message: 'is required' },
      { field: 'payload.colour', message: 'is not a field of this topic' },
      { field: 'payload.lines[1].quantity', message: 'must be number' },
    ]);
    expect((await publish({ topic: 'work.requested', payload: { code: `${'A'.repeat(80)}!` } })).status).toBe(400);
    expect((await publish({ topic: 'work.requested', payload: { code: 'AA' } })).status).toBe(200);
  });

  it.each([
    [{ topic: 'two words', payload: 1 }, 400, 'topic: must be up to 200 letters'],
    [{ topic: 'seen.*', payload: 1 }, 400, 'topic: must be'],
    [{ topic: 'a', payload: 1, aggregateId: '' }, 400, 'aggregateId: must be text'],
    [{ topic: 'a', payload: 'x'.repeat(300_000) }, 413, 'the limit is 262144'],
    [{ topic: 'vibeerp.forged', payload: 1 }, 403, "the server's own"],
  ])('refuses a malformed event (%#)', async (event, status, message) => {
    expect(await publish(event)).toMatchObject({ status, body: { message: expect.stringContaining(message) } });
  });

  it('refuses what JSON cannot hold, and lets the publisher go on', async () => {
    const reply = await run(({ eventBus }) =>
      eventBus.publish({ topic: 'a', payload: { lines: [{ total: NaN }] } }).catch((error) => error.message),
    );
    expect(reply.body).toBe('payload.lines[0].total: must be JSON, not NaN');
  });

  it('stops subscribers that publish to each other without end', async () => {
    expect((await publish({ topic: 'loop', payload: {} })).status).toBe(500);
    expect(await stored('loop')).toEqual([]);
  });

  it('does not call a subscriber that was closed', async () => {
    expect((await publish({ topic: 'closed', payload: 1 })).status).toBe(200);
    expect(await effects('closed')).toEqual([]);
  });

  it("reaches the plug-in's own subscribers once from start, however many instances run", async () => {
    expect(await effects('started')).toEqual(['kept']);
  });

  it("keeps a plug-in from starting with another's topic or a faulty schema", async () => {
    const errors = Object.fromEntries((await admin.get('plugins')).body.map(({ id, error }) => [id, error]));
    expect(errors.rival).toContain(
      "plugin:rival registers the topic 'work.requested', which plugin:ledger already has",
    );
    expect(errors.sloppy).toMatch(/schema of the topic 'sloppy' is not valid.*requried/);
  });
});

describe('an after-commit subscriber', () => {
  it('gets what was committed, and nothing that was rolled back', async () => {
    await publish({ topic: 'later.plain', payload: 'undone', aggregateId: 'P' }, { topic: 'refused', payload: 1 });
    await publish({ topic: 'later.plain', payload: 'kept', aggregateId: 'P' });
    await eventually(async () => expect(await effects('later.plain')).toEqual(['kept']));
  });

  it("gets an aggregate's events in order though the first publisher is slower to commit", async () => {
    const slow = run(async ({ eventBus, logger, sleep }) => {
      await eventBus.publish({ topic: 'later.raced', payload: 1, aggregateId: 'R' });
      logger.info('The first is published');
      await sleep(1000);
    });
    await server.command.waitFor(/The first is published/);
    await publish({ topic: 'later.raced', payload: 2, aggregateId: 'R' });
    await slow;
    await eventually(async () => expect(await effects('later.raced')).toEqual([1, 2]));
  });

  it('is retried, then leaves a dead letter that holds back its aggregate alone until it is replayed', async () => {
    const event = (aggregateId, payload) => ({ topic: 'flaky', aggregateId, payload });
    await publish(event('X', 'bad'), event('X', 'next'), event('Y', 'other'));
    const dead = await deadLetterOf('X');
    expect(dead).toMatchObject({ subscription: 'plugin:ledger/flaky', attempts: 2, error: 'Not yet.', heldBack: 1 });
    await publish(event('X', 'last'), event('Y', 'another'));
    await eventually(async () => expect(await effects('flaky-Y')).toEqual(['other', 'another']));
    expect(await effects('flaky-X')).toEqual([]);

    await setFlag(server, 'X');
    expect((await admin.post(`events/dead-letters/${dead.id}/replay`)).body).toEqual({ replayed: 1 });
    await eventually(async () => expect(await effects('flaky-X')).toEqual(['bad', 'next', 'last']));
    expect((await admin.post(`events/dead-letters/${dead.id}/replay`)).status).toBe(404);
  });

  it('goes on past a dead letter that is discarded', async () => {
    await publish(...['bad', 'next'].map((payload) => ({ topic: 'flaky', aggregateId: 'Z', payload })));
    expect((await admin.delete(`events/dead-letters/${(await deadLetterOf('Z')).id}`)).status).toBe(204);
    await eventually(async () => expect(await effects('flaky-Z')).toEqual(['next']));
  });

  it('has failed if it breaks a deferred constraint', async () => {
    await publish({ topic: 'deferred', aggregateId: 'D', payload: 1 });
    expect((await deadLetterOf('D')).error).toContain('duplicate key');
    const replay = await admin.post('events/dead-letters/replay', { subscription: 'plugin:ledger/deferred' });
    expect(replay.body).toEqual({ replayed: 1 });
  });

  it('gets what was published while its plug-in was stopped', async () => {
    const subscription = async () =>
      (await admin.get('events/subscriptions')).body.find(({ key }) => key === 'plugin:listener/news');
    expect((await admin.delete(`events/subscriptions/${(await subscription()).id}`)).status).toBe(409);

    server.writePlugin('listener', pluginWith('listener', `throw new Error('Out of order.');`));
    await server.restart();
    await publish(...[1, 2].map((payload) => ({ topic: 'news', aggregateId: 'N', payload })));
    expect(await subscription()).toMatchObject({ running: false, waiting: 2, deadLetters: 0 });

    server.writePlugin('listener', listener);
    await server.restart();
    await eventually(async () => expect(await effects('later.heard')).toEqual([1, 2]));
  });
});
