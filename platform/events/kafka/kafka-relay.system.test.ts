import { afterAll, expect, it } from 'vitest';
import { Command } from '../../../test/harness/command.js';
import { useServer } from '../../../test/server.js';
import { runIn } from '../../plugins/fixtures/test-plugins.js';
import { eventually, ledgerPlugin } from '../fixtures/ledger-plugin.js';

// kcat's library starts a broker of its own on loopback, and uses it in place of the one named.
const broker = new Command([
  'kcat',
  ...'-C -t keepalive -b 127.0.0.1:0 -X test.mock.num.brokers=1 -E -d mock'.split(' '),
]);
afterAll(() => broker.signal('SIGKILL'));
const [, address] = await broker.waitFor(/bootstrap\.servers=(127\.0\.0\.1:\d+)/);

const server = await useServer({
  plugins: { ledger: ledgerPlugin('') },
  settings: { VIBE_ERP_KAFKA_BROKERS: address },
});

const publish = (aggregateId, payloads) =>
  runIn(
    server.admin,
    'ledger',
    async ({ eventBus, input }) => {
      for (const payload of input.payloads)
        await eventBus.publish({ topic: 'order.placed', aggregateId: input.aggregateId, payload });
      return 'published';
    },
    { aggregateId, payloads },
  );
const waiting = async () =>
  (await server.admin.get('events/subscriptions')).body.find(({ key }) => key === 'core:events/kafka').waiting;

async function readBack(aggregateId) {
  await eventually(async () => expect(await waiting()).toBe(0));
  const { stdout } = await new Command(['kcat', '-C', '-b', address, '-t', 'vibe-erp.events', '-e', '-J']).result();
  const messages = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return messages
    .filter(({ key }) => key === aggregateId)
    .map(({ headers, payload }) => ({ headers, event: JSON.parse(payload) }));
}

it('relays an event as a CloudEvent under the key of its aggregate', async () => {
  await publish('SO-1', [{ customer: '印刷厂', total: '12.30' }]);
  expect(await readBack('SO-1')).toEqual([
    {
      headers: ['content-type', 'application/cloudevents+json; charset=UTF-8'],
      event: {
        specversion: '1.0',
        id: expect.stringMatching(/^[\da-f-]{36}$/),
        source: 'urn:vibe-erp:plugin:ledger',
        type: 'order.placed',
        subject: 'SO-1',
        time: expect.stringMatching(/^\d{4}-.*Z$/),
        datacontenttype: 'application/json',
        actor: 'user:admin',
        correlationid: expect.any(String),
        data: { customer: '印刷厂', total: '12.30' },
      },
    },
  ]);
});

it('delays events while the broker does not answer, across a restart, and loses none', async () => {
  const numbers = Array.from({ length: 250 }, (_number, index) => index);
  broker.signal('SIGSTOP');
  expect((await publish('SO-2', numbers)).status).toBe(200);
  await server.kill();
  await server.start();
  await server.command.waitFor(/Background work is held up: kafka/);
  expect(await waiting()).toBe(250);

  broker.signal('SIGCONT');
  const firstSightings = new Set((await readBack('SO-2')).map(({ event }) => event.data));
  expect([...firstSightings]).toEqual(numbers);
});
