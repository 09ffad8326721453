import { expect, it } from 'vitest';
import { useServer } from '../../test/server.js';
import { runIn } from '../plugins/fixtures/test-plugins.js';
import { bpmn, line } from '../workflow/fixtures/bpmn.js';
import { effectsOn, eventually, ledgerPlugin } from './fixtures/ledger-plugin.js';

const PROCESSES = { 'processes/pack.bpmn': bpmn('pack', line('<serviceTask id="order.pack" flowable:async="true"/>')) };

/** Its handlers write their effect for order 50, and then stall for `stallMs` before they can commit. */
const stallingFor = (stallMs) =>
  ledgerPlugin(
    `
    const handle = async (kind, number) => {
      await note(kind, number);
      if (number !== 50) return;
      logger.info('In the midst of the ' + kind);
      await sleep(${stallMs});
    };
    eventBus.subscribe('order.placed', ({ payload }) => note('subscriber', payload));
    eventBus.subscribeAfterCommit('order.placed', ({ payload }) => handle('delivery', payload));
    jobs.register({ key: 'order.confirm', execute: ({ data }) => handle('job', data.number) });
    context.taskHandlers.register({ key: 'order.pack', execute: ({ variables }) => handle('task', variables.number) });`,
    PROCESSES,
  );

const placeOrder = async ({ eventBus, jobs, workflows, api, input: number }) => {
  await eventBus.publish({ topic: 'order.placed', aggregateId: 'shop', payload: number });
  await jobs.enqueue('order.confirm', { number });
  await workflows.start({ processDefinitionKey: 'pack', variables: { number } });
  if (number % 11 === 0) throw new api.ConflictError('Every eleventh order is rolled back.');
};

const server = await useServer({
  plugins: { ledger: stallingFor(500_000) },
  settings: { VIBE_ERP_PLUGIN_TIME_LIMIT_SECONDS: '600' },
});

it('leaves exactly 100 effects of 100 commits and 10 rollbacks when the server is killed in a handler', async () => {
  const committed: number[] = [];
  for (let number = 1; number <= 110; number++) {
    if ((await runIn(server.admin, 'ledger', placeOrder, number)).status < 300) committed.push(number);
  }
  expect(committed).toHaveLength(100);
  await server.command.waitFor(/In the midst of the delivery/);
  await server.command.waitFor(/In the midst of the job/);
  await server.command.waitFor(/In the midst of the task/);
  expect(await effectsOn(server, 'delivery')).toEqual(committed.filter((number) => number < 50));

  await server.kill();
  server.writePlugin('ledger', stallingFor(0));
  await server.start();

  await eventually(async () => {
    expect((await server.admin.get('events/subscriptions')).body).toMatchObject([{ waiting: 0, deadLetters: 0 }]);
    expect(await server.sql('SELECT id FROM jobs__run WHERE finished_at IS NULL')).toEqual([]);
    expect((await server.admin.get('workflow/process-instances?status=COMPLETED')).body).toHaveLength(100);
  });
  for (const kind of ['subscriber', 'delivery', 'job']) expect(await effectsOn(server, kind), kind).toEqual(committed);
  expect((await effectsOn(server, 'task')).sort((left, right) => left - right)).toEqual(committed);
}, 120_000);
