import { describe, expect, it } from 'vitest';
import { useServer } from '../../../test/server.js';
import { bpmn, extensions, line, path, service, timer, userTasks, when } from '../fixtures/bpmn.js';
import { shopPlugin, WorkflowClient } from '../fixtures/workflow-client.js';

const server = await useServer({ plugins: { shop: shopPlugin() } });
const admin = new WorkflowClient(server.admin);
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 100 });
const START = '<startEvent id="start"/>';

const message = (name) => `<message id="${name}" name="${name}"/>`;
const onMessage = (name) => `<messageEventDefinition messageRef="${name}"/>`;
const boundary = (id, host, definition, attributes = '') =>
  `<boundaryEvent id="${id}" attachedToRef="${host}" ${attributes}>${definition}</boundaryEvent>`;
const inner = (...ids) => `<startEvent id="in"/>${path('in', ...ids)}`;

describe('gateways', () => {
  const choice = (condition) => `${START}<exclusiveGateway id="g" default="g-small"/>${userTasks('large', 'small')}
    ${path('start', 'g', 'small')}${when('g', 'large', condition)}`;

  it.each(['${total > 1000}', '= total > 1000', 'some each in [total] satisfies each > 1000'])(
    'chooses by %s',
    async (condition) => {
      const key = await admin.deploy(choice(condition));
      expect(await admin.active(await admin.start(key, { total: 1200 }))).toEqual(['large']);
      expect(await admin.active(await admin.start(key, { total: 900 }))).toEqual(['small']);
    },
  );

  it('names the element and the variable that a condition lacks', async () => {
    const reply = await admin.tryStart(await admin.deploy(choice('${total > 1}')));
    expect([reply.status, reply.body.message]).toEqual([400, expect.stringMatching(/at 'g'.*no variable 'total'/)]);
  });

  it.each(['total == 1', '= total => 1', '= total <> 1'])(
    'refuses %s, which FEEL would never find true',
    async (condition) => {
      const reply = await admin.upload(bpmn('mistyped', choice(condition)));
      expect([reply.status, reply.body.message]).toEqual([400, expect.stringMatching(/g-large.*FEEL compares with =/)]);
    },
  );

  it('fails on a misspelt FEEL function, and does not take the default flow', async () => {
    const reply = await admin.tryStart(await admin.deploy(choice('= nubmer(total) > 1')), { total: '2' });
    expect([reply.status, reply.body.message]).toEqual([400, expect.stringMatching(/at 'g'.*FEEL does not have/)]);
  });

  it('keeps prototypes from FEEL, stops an endless expression, and goes on working', async () => {
    const endless = await admin.tryStart(
      await admin.deploy(choice('= count(for i in 1..3000, j in 1..3000, k in 1..3000 return k) > 0')),
    );
    expect([endless.status, endless.body.message]).toEqual([
      400,
      expect.stringMatching(/more than 2000 ms|at most 256 MB/),
    ]);
    const id = await admin.run(choice('= order.constructor = null and get value(order, "__proto__") = null'), {
      order: {},
    });
    expect(await admin.active(id)).toEqual(['large']);
  });

  it('joins parallel branches once, when they are completed at the same time', async () => {
    const ids = ['a', 'b', 'c', 'd', 'e'];
    const id = await admin.run(`${START}<parallelGateway id="fork"/><parallelGateway id="join"/>${userTasks(...ids)}
      ${service('after', 'shop.note')}${path('start', 'fork')}${ids.map((task) => path('fork', task, 'join')).join('')}${path('join', 'after')}`);
    await Promise.all(ids.map((task) => admin.complete(id, task)));
    expect([await admin.notes(id), (await admin.get(id)).status]).toEqual([['after'], 'COMPLETED']);
  });

  it('lets an inclusive join wait only for branches that can still come', async () => {
    const id = await admin.run(
      `${START}<inclusiveGateway id="fork"/><inclusiveGateway id="join"/>${userTasks('a', 'b', 'c', 'after', 'aside')}
      ${path('start', 'fork')}${when('fork', 'a', '${true}')}${when('fork', 'b', '${true}')}${when('fork', 'c', '${false}')}
      ${path('a', 'join', 'after')}${path('b', 'join')}${path('c', 'join')}${boundary('off', 'b', onMessage('off1'))}${path('off', 'aside')}`,
      {},
      message('off1'),
    );
    await admin.complete(id, 'a');
    expect(await admin.active(id)).toEqual(['b', 'join', 'off']);
    await admin.send({ name: 'off1', processInstanceId: id });
    expect(await admin.active(id)).toEqual(['after', 'aside']);
  });

  it('follows only the first event after an event gateway', async () => {
    const key = await admin.deploy(
      `${START}<eventBasedGateway id="g"/><receiveTask id="paid" messageRef="payment"/>
      <intermediateCatchEvent id="late">${timer('Duration', '${term}')}</intermediateCatchEvent>${userTasks('ship', 'remind')}
      ${path('start', 'g', 'paid', 'ship')}${path('g', 'late', 'remind')}`,
      message('payment'),
    );
    const [prompt, tardy] = [await admin.start(key, { term: 'P1D' }), await admin.start(key, { term: 'PT0.1S' })];
    await admin.send({ name: 'payment', processInstanceId: prompt });
    expect(await admin.active(prompt)).toEqual(['ship']);
    await eventually(() => admin.active(tardy)).toEqual(['remind']);
    expect((await admin.send({ name: 'payment', processInstanceId: tardy })).status).toBe(404);
  });
});

describe('events', () => {
  it('repeats a boundary cycle beside its task, and cancels the task at a boundary date', async () => {
    const key = await admin.deploy(`${line(userTasks('work'))}${service('remind', 'shop.note')}${userTasks('escalate')}
      ${boundary('nag', 'work', timer('Cycle', 'R2/PT1S'), 'cancelActivity="false"')}${path('nag', 'remind')}
      ${boundary('due', 'work', timer('Date', '${deadline}'))}${path('due', 'escalate')}`);
    const [patient, overdue] = [
      await admin.start(key, { deadline: '2999-01-01' }),
      await admin.start(key, { deadline: '2001-01-01' }),
    ];
    await eventually(() => admin.active(patient)).toEqual(['due', 'work']);
    expect(await admin.notes(patient)).toEqual(['remind', 'remind']);
    await eventually(() => admin.active(overdue)).toEqual(['escalate']);
    const cancelled = await server.admin.get(`workflow/tasks?status=CANCELLED&processInstanceId=${overdue}`);
    expect(cancelled.body).toMatchObject([{ activityId: 'work' }]);
  });

  it('correlates a message by key, and refuses to guess between instances', async () => {
    const keyed = `<message id="m" name="shipped">${extensions('<zeebe:subscription correlationKey="= order"/>')}</message>`;
    const key = await admin.deploy(line('<receiveTask id="wait" messageRef="m"/>'), keyed);
    const first = await admin.start(key, { order: 1 });
    await Promise.all([admin.start(key, { order: 2 }, 'twin'), admin.start(key, { order: 2 })]);
    const reply = await admin.send({ name: 'shipped', correlationKey: '1', variables: { carrier: 'post' } });
    expect(reply.body).toEqual({ processInstanceId: first });
    expect(await admin.get(first)).toMatchObject({ ended: true, variables: { carrier: 'post' } });
    expect((await admin.send({ name: 'shipped', correlationKey: '2' })).status).toBe(409);
    expect((await admin.send({ name: 'shipped', businessKey: 'twin' })).status).toBe(200);
  });

  it('takes messages that come at once one after another', async () => {
    const id = await admin.run(
      line(...['a', 'b', 'c'].map((task) => `<receiveTask id="${task}" messageRef="tick"/>`)),
      {},
      message('tick'),
    );
    const replies = await Promise.all([1, 2, 3, 4].map(() => admin.send({ name: 'tick', processInstanceId: id })));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 404]);
  });

  it('starts a process by a message that another process sends', async () => {
    const key = await admin.deploy(`<startEvent id="start">${onMessage('order')}</startEvent>`, message('order'));
    await admin.start(
      await admin.deploy(line('<sendTask id="send" messageRef="order"/>'), message('order')),
      {},
      'SO-7',
    );
    const { body } = await server.admin.get(`workflow/process-instances?processDefinitionKey=${key}`);
    expect(body).toMatchObject([{ businessKey: 'SO-7', status: 'COMPLETED' }]);
  });

  it("sends a signal to every listener, the thrower's own instance included", async () => {
    const [declared, signal] = ['<signal id="s" name="recall"/>', '<signalEventDefinition signalRef="s"/>'];
    const listening = `<intermediateCatchEvent id="hear">${signal}</intermediateCatchEvent>`;
    const other = await admin.run(line(listening), {}, declared);
    const starter = await admin.deploy(`<startEvent id="start">${signal}</startEvent>`, declared);
    const thrower = await admin.run(
      `${line(listening)}<endEvent id="shout">${signal}</endEvent>${path('start', 'shout')}`,
      {},
      declared,
    );
    expect([(await admin.get(other)).ended, (await admin.get(thrower)).ended]).toEqual([true, true]);
    expect((await server.admin.get(`workflow/process-instances?processDefinitionKey=${starter}`)).body).toHaveLength(1);
  });

  it('lets a handler send a message to its own instance', async () => {
    const id = await admin.run(
      `${line(`<subProcess id="sub">${inner('send', 'work')}${service('send', 'shop.send')}${userTasks('work')}</subProcess>`)}
      ${boundary('stopped', 'sub', onMessage('stop'))}${userTasks('after')}${path('stopped', 'after')}`,
      {},
      message('stop'),
    );
    expect(await admin.active(id)).toEqual(['after']);
  });

  it("routes a handler's error by its code, and undoes the handler's work", async () => {
    const key = await admin.deploy(
      `${line(`<subProcess id="sub">${inner('print')}${service('print', 'shop.reject')}</subProcess>`)}
      ${boundary('any', 'sub', '<errorEventDefinition camunda:errorCodeVariable="why"/>')}
      ${boundary('paper', 'sub', '<errorEventDefinition errorRef="e"/>')}
      ${userTasks('ask', 'buy')}${path('any', 'ask')}${path('paper', 'buy')}`,
      '<error id="e" errorCode="PAPER"/>',
    );
    const [paper, ink] = [await admin.start(key, { code: 'PAPER' }), await admin.start(key, { code: 'INK' })];
    expect([await admin.active(paper), await admin.notes(paper)]).toEqual([['buy'], []]);
    expect([await admin.active(ink), (await admin.get(ink)).variables.why]).toEqual([['ask'], 'INK']);
  });

  it('runs an event subprocess beside its scope, or in its place', async () => {
    const watcher = (name, interrupts) => `<subProcess id="on-${name}" triggeredByEvent="true">
      <startEvent id="${name}-start" isInterrupting="${interrupts}">${onMessage(name)}</startEvent>
      ${userTasks(`${name}-task`)}${path(`${name}-start`, `${name}-task`)}</subProcess>`;
    const id = await admin.run(
      line(userTasks('work')) + watcher('ask', false) + watcher('quit', true),
      {},
      message('ask') + message('quit'),
    );
    await admin.send({ name: 'ask', processInstanceId: id });
    expect(await admin.active(id)).toEqual(expect.arrayContaining(['work', 'ask-task']));
    await admin.send({ name: 'quit', processInstanceId: id });
    expect(await admin.active(id)).toEqual(['on-quit', 'quit-task']);
    await admin.complete(id, 'quit-task');
    expect((await admin.get(id)).status).toBe('COMPLETED');
  });

  it('terminates only the subprocess that holds the event', async () => {
    const id = await admin.run(
      line(
        `<subProcess id="sub">${inner('idle')}${userTasks('idle')}
      <endEvent id="halt"><terminateEventDefinition/></endEvent>${path('in', 'halt')}</subProcess>`,
        userTasks('after'),
      ),
    );
    expect(await admin.active(id)).toEqual(['after']);
  });

  it('jumps from a link to its catch event', async () => {
    const link = '<linkEventDefinition name="on"/>';
    const id = await admin.run(`${START}<intermediateThrowEvent id="out">${link}</intermediateThrowEvent>
      <intermediateCatchEvent id="back">${link}</intermediateCatchEvent>${userTasks('after')}${path('start', 'out')}${path('back', 'after')}`);
    expect(await admin.active(id)).toEqual(['after']);
  });
});

describe('calls and loops', () => {
  it('passes just the listed variables to a called process and back', async () => {
    const called = await admin.deploy(line(service('double', 'shop.double'), userTasks('check')));
    const passing = '<flowable:in source="n" target="item"/><flowable:out source="doubled" target="result"/>';
    const id = await admin.run(
      line(`<callActivity id="call" calledElement="${called}">${extensions(passing)}</callActivity>`),
      { n: 4 },
    );
    const task = await server.admin.get(`workflow/tasks/${await admin.taskId(id, 'check')}`);
    expect(task.body.variables).toEqual({ item: 4, doubled: 8 });
    await admin.complete(id, 'check');
    expect((await admin.get(id)).variables).toEqual({ n: 4, result: 8 });
  });

  it("catches a called process's error end event", async () => {
    const called = await admin.deploy(
      `${START}<endEvent id="fail"><errorEventDefinition/></endEvent>${path('start', 'fail')}`,
    );
    const id = await admin.run(`${line(`<callActivity id="call" calledElement="${called}"/>`)}
      ${boundary('failed', 'call', '<errorEventDefinition/>')}${userTasks('mend')}${path('failed', 'mend')}`);
    expect(await admin.active(id)).toEqual(['mend']);
  });

  it.each([true, false])('collects the results of a loop in order (sequential: %s)', async (isSequential) => {
    const loop =
      '<zeebe:loopCharacteristics inputCollection="=items" inputElement="item" outputCollection="all" outputElement="=doubled"/>';
    const key = await admin.deploy(
      line(
        service(
          'each',
          'shop.double',
          `<multiInstanceLoopCharacteristics isSequential="${isSequential}">${extensions(loop)}</multiInstanceLoopCharacteristics>`,
        ),
      ),
    );
    expect((await admin.tryStart(key, { items: [3, 1, 2] })).body.variables).toEqual({
      items: [3, 1, 2],
      all: [6, 2, 4],
    });
    expect((await admin.tryStart(key, { items: [] })).body).toMatchObject({ ended: true, variables: { all: [] } });
    expect((await admin.tryStart(key, { items: Array(1001).fill(1) })).body.message).toContain('the limit is 1000');
  });

  it('ends a loop of tasks by its completion condition', async () => {
    const id = await admin.run(
      line(`<userTask id="vote" flowable:candidateUsers="admin,\${voter}">
      <multiInstanceLoopCharacteristics flowable:collection="voters" flowable:elementVariable="voter">
      <completionCondition>\${nrOfCompletedInstances / nrOfInstances > 0.5}</completionCondition>
      </multiInstanceLoopCharacteristics></userTask>`),
      { voters: ['anna', 'ben', 'cleo'] },
    );
    await admin.complete(id, 'vote');
    expect((await admin.get(id)).ended).toBe(false);
    await admin.complete(id, 'vote');
    expect((await admin.get(id)).ended).toBe(true);
    expect((await server.admin.get(`workflow/tasks?processInstanceId=${id}`)).body).toEqual([]);
  });

  it('maps inputs and outputs, and evaluates expression tasks', async () => {
    const mapping = `<zeebe:ioMapping><zeebe:input source="= order.n + 1" target="item"/>
      <zeebe:output source="= {n: doubled, due: date(&quot;2030-01-31&quot;) + duration(&quot;P1D&quot;)}" target="order.result"/></zeebe:ioMapping>`;
    const id = await admin.run(
      line(
        service('double', 'shop.double', extensions(mapping)),
        `<serviceTask id="set" flowable:expression="\${execution.setVariable('half', order.n / 2)}"/>`,
      ),
      { order: { n: 1 } },
    );
    expect((await admin.get(id)).variables).toEqual({
      order: { n: 1, result: { n: 4, due: '2030-02-01' } },
      half: 0.5,
    });
  });

  it.each([
    ['a loop that never waits', `${START}<task id="a"/>${path('start', 'a', 'a')}`, 'more than 10000 steps'],
    [
      'branches that multiply',
      `${START}<task id="a"/><task id="b"/><task id="c"/><task id="d"/>${path('start', 'a', 'b', 'b', 'c', 'c', 'a', 'a', 'c', 'b', 'a')}`,
      'at most 5000 branches',
    ],
    ['a process that calls itself', line('<callActivity id="again" calledElement="endless"/>'), 'at most 64 levels'],
    ['a handler that starts its own process', line(service('again', 'shop.recurse')), 'at most 8 levels'],
    [
      'a variable that keeps growing',
      `${START}<serviceTask id="a" flowable:expression="\${text}\${text}" flowable:resultVariable="text"/>${path('start', 'a', 'a')}`,
      'at most 4 MB',
    ],
  ])('stops %s', async (_, body, limit) => {
    await admin.upload(bpmn('endless', body));
    expect((await admin.tryStart('endless', { text: 'x' })).body.message).toContain(limit);
  });
});
