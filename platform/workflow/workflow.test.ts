import { describe, expect, it } from 'vitest';
import { ADMIN_PASSWORD, startServer, useServer } from '../../test/server.js';
import { pluginWith, probePlugin, runIn } from '../plugins/fixtures/test-plugins.js';
import { bpmn, extensions, line, path, service, timer, userTasks } from './fixtures/bpmn.js';
import { shopPlugin, WorkflowClient } from './fixtures/workflow-client.js';

const REVIEW_FORM = {
  id: 'review',
  schema: { type: 'object', required: ['approved'], properties: { approved: { type: 'boolean' } } },
};
const shop = (printTask = 'print') =>
  shopPlugin({
    'processes/job.bpmn20.xml': bpmn('shop-job', line(userTasks('review'), service(printTask, 'shop.note'))),
    'processes/inspect.bpmn': bpmn('shop-inspect', line(userTasks('review'), '<serviceTask id="shop.inspect"/>')),
    'metadata/forms/review.json': JSON.stringify(REVIEW_FORM),
  });

const server = await useServer({
  plugins: {
    shop: shop(),
    probe: probePlugin('probe', {
      'processes/foreign.bpmn': bpmn('probe-foreign', line(service('t', 'shop.note'))),
      'processes/failing.bpmn': bpmn(
        'probe-failing',
        line(userTasks('wait')) + `<serviceTask id="absent"/>${path('start', 'absent')}`,
      ),
    }),
    twin: pluginWith('twin', `context.taskHandlers.register({ key: 'shop.note', execute() {} });`),
    typo: pluginWith('typo', `context.taskHandlers.register({ key: 'typo.work', execute() {} });`, {
      'processes/bad.bpmn': bpmn('typo', line('<scriptTask id="s"/>')),
    }),
  },
});
const admin = new WorkflowClient(server.admin);
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 100 });
const instancesOf = async (key) =>
  (await server.admin.get(`workflow/process-instances?processDefinitionKey=${key}`)).body;

async function userInRole(username, code, permissions = ['workflow.task.work']) {
  await server.admin.post('identity/roles', { code, permissions });
  const { body } = await server.admin.post('identity/users', { username, password: ADMIN_PASSWORD, roles: [code] });
  return Object.assign(await server.logIn(username, ADMIN_PASSWORD), { id: body.id });
}

describe('definitions', () => {
  it("runs the core's ping process for the caller", async () => {
    const reply = await server.admin.post('workflow/process-instances', {
      processDefinitionKey: 'vibeerp-workflow-ping',
      variables: { pingedBy: 'x' },
    });
    expect([reply.status, reply.body]).toMatchObject([201, { ended: true, variables: { pingedBy: 'user:admin' } }]);
    expect((await server.admin.get('workflow/definitions')).body).toContainEqual(
      expect.objectContaining({ key: 'vibeerp-workflow-ping', version: 1, resourceName: 'processes/ping.bpmn20.xml' }),
    );
    expect((await admin.tryStart('unknown')).status).toBe(404);
  });

  it('leaves out a plug-in with a taken handler key or a bad process, and all that it registered', async () => {
    const errors = (await server.admin.get('plugins')).body.map(({ error }) => error);
    expect(errors).toContainEqual(expect.stringMatching(/plugin:twin .*'shop.note'.* plugin:shop/));
    expect(errors).toContainEqual(expect.stringContaining('processes/bad.bpmn, line 3, <scriptTask id="s">'));
    const { count, keys } = (await server.admin.get('workflow/handlers')).body;
    expect([count, keys.includes('vibeerp.workflow.ping'), keys.includes('typo.work')]).toEqual([
      keys.length,
      true,
      false,
    ]);
  });

  it('versions uploads by content, and finishes instances on their version', async () => {
    const version = (task) => bpmn('leave', line(userTasks('ask'), userTasks(task)));
    const [{ id: firstId }] = (await admin.upload(version('old'))).body.definitions;
    const early = await admin.start('leave');
    expect((await admin.upload(version('old'))).status).toBe(200);
    const [second] = (await admin.upload(version('new'))).body.definitions;
    const late = await admin.start('leave');
    await server.admin.post(`workflow/definitions/${second.id}/retire`);
    for (const id of [early, late]) await admin.complete(id, 'ask');
    expect([second.version, await admin.active(early), await admin.active(late)]).toEqual([2, ['old'], ['new']]);
    expect((await server.admin.get(`workflow/definitions/${firstId}/xml`)).text).toBe(version('old'));
    expect((await admin.tryStart('leave')).status).toBe(404);
  });

  it("refuses an upload that takes a plug-in's key", async () => {
    const reply = await admin.upload(bpmn('shop-job', line()));
    expect([reply.status, reply.body.message]).toEqual([409, expect.stringContaining('plugin:shop already has')]);
  });
});

describe('failures', () => {
  it('stores nothing if a step fails before the first wait', async () => {
    const key = await admin.deploy(line(service('note', 'shop.note'), service('publish', 'shop.publish')));
    const reply = await admin.tryStart(key, {}, 'doomed');
    expect([reply.status, reply.body.message]).toEqual([409, 'Nobody may print today.']);
    expect([await instancesOf(key), (await server.admin.get('plugins/shop/notes?key=doomed')).body]).toEqual([[], []]);
  });

  it('lets a plug-in catch a failed start and go on', async () => {
    const reply = await runIn(server.admin, 'probe', async ({ workflows }) => [
      await workflows.start({ processDefinitionKey: 'probe-failing' }).catch((error) => error.message),
      (await workflows.start({ processDefinitionKey: 'vibeerp-workflow-ping' })).variables.pingedBy,
    ]);
    expect(reply.body).toEqual([expect.stringContaining("No task handler has the key 'absent'"), 'user:admin']);
    expect(await instancesOf('probe-failing')).toEqual([]);
  });

  it('makes an incident of a later failure, which a retry ends', async () => {
    const id = await admin.start('shop-job', { broken: true });
    await admin.complete(id, 'review');
    const [incident] = await admin.incidents(id);
    expect([incident.activityId, incident.message, await admin.notes(id)]).toEqual([
      'print',
      'The press is jammed.',
      [],
    ]);
    const retried = await server.admin.post(`workflow/incidents/${incident.id}/retry`, {
      variables: { broken: false },
    });
    expect([retried.body.status, await admin.notes(id), await admin.incidents(id)]).toEqual([
      'COMPLETED',
      ['print'],
      [],
    ]);
    const history = (await server.admin.get(`workflow/process-instances/${id}/history`)).body;
    const atPrint = history.filter(({ activityId }) => activityId === 'print').map(({ type }) => type);
    expect(atPrint).toEqual(['ENTERED', 'INCIDENT', 'VARIABLES_SET', 'RETRIED', 'LEFT']);
  });

  it('does not pass a step whose handler hid the failure of a subscriber', async () => {
    const id = await admin.run(line(userTasks('review'), service('print', 'shop.swallow')));
    await admin.complete(id, 'review');
    const [incident] = await admin.incidents(id);
    const { body } = await server.admin.post(`workflow/incidents/${incident.id}/retry`);
    expect([body.status, body.incidentCount, body.variables]).toEqual(['RUNNING', 1, {}]);
  });

  it('runs an asynchronous task after the start is stored', async () => {
    const id = await admin.run(line('<serviceTask id="shop.garble" camunda:asyncBefore="true"/>'));
    await eventually(() => admin.incidents(id)).toMatchObject([
      { message: expect.stringContaining('must return an object') },
    ]);
  });

  it('cancels an instance once, with its tasks', async () => {
    const id = await admin.start('shop-job');
    const taskId = await admin.taskId(id, 'review');
    const cancel = () => server.admin.post(`workflow/process-instances/${id}/cancel`, { reason: 'Withdrawn' });
    expect((await cancel()).body).toMatchObject({ status: 'CANCELLED', activeActivities: [] });
    expect([(await cancel()).status, (await server.admin.post(`workflow/tasks/${taskId}/complete`)).status]).toEqual([
      409, 409,
    ]);
  });
});

describe('user tasks', async () => {
  const [anna, ben, cleo] = [
    await userInRole('anna', 'Sales'),
    await userInRole('ben', 'Sales'),
    await userInRole('cleo', 'stores'),
  ];
  const offer = async (attributes, variables) => {
    const id = await admin.run(line(`<userTask id="t" ${attributes}/>`), variables);
    return {
      id,
      task: `workflow/tasks/${await admin.taskId(id, 't')}`,
      list: `workflow/tasks?processInstanceId=${id}`,
    };
  };

  it('offers a task to its roles, and keeps it for who claims it', async () => {
    const { task, list } = await offer('flowable:candidateGroups="sales, buyers"');
    expect([(await anna.get(list)).body.length, (await cleo.get(list)).body.length]).toEqual([1, 0]);
    const refused = [
      await cleo.get(task),
      await cleo.post(`${task}/claim`),
      await cleo.post(`${task}/complete`),
      await cleo.get(`${list}&all=true`),
    ];
    expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403]);
    expect((await anna.post(`${task}/claim`)).body.assignee).toBe('anna');
    expect([(await ben.post(`${task}/complete`)).status, (await ben.get(list)).body]).toEqual([409, []]);
    await anna.post(`${task}/unclaim`);
    expect((await ben.post(`${task}/complete`)).body).toMatchObject({ status: 'COMPLETED', assignee: 'ben' });
  });

  it('keeps a task for its assignee until it is reassigned', async () => {
    const { task } = await offer('camunda:assignee="${boss}"', { boss: 'Anna' });
    expect([(await ben.post(`${task}/complete`)).status, (await anna.post(`${task}/unclaim`)).status]).toEqual([
      403, 409,
    ]);
    await server.admin.post(`${task}/assign`, { assignee: 'ben' });
    expect((await ben.post(`${task}/complete`)).status).toBe(200);
  });

  it('completes a task once, and only with what fits its form', async () => {
    const { task } = await offer('flowable:formKey="review"');
    expect((await anna.get(task)).body.form.schema.required).toEqual(['approved']);
    const wrong = await anna.post(`${task}/complete`, { variables: { approved: 'perhaps' } });
    expect([wrong.status, wrong.body.errors[0].field]).toEqual([400, 'approved']);
    const replies = await Promise.all(
      [anna, ben, cleo].map((user) => user.post(`${task}/complete`, { variables: { approved: true } })),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  });

  it("gives a process's start form to a user who may start it, but not read forms", async () => {
    const starter = await server.userWith('workflow.instance.start');
    async function startFormOf(attributes) {
      const { definitions } = (await admin.upload(bpmn('formed', `<startEvent id="start" ${attributes}/>`))).body;
      return (await starter.get(`workflow/definitions/${definitions[0].id}/start-form`)).body;
    }
    expect((await startFormOf('flowable:formKey="review"')).form.schema).toEqual(REVIEW_FORM.schema);
    expect(await startFormOf('')).toEqual({});
  });

  it('lets only the candidate starters start a process', async () => {
    const key = await admin.deploy(line(), '', 'flowable:candidateStarterGroups="Starters"');
    const emil = new WorkflowClient(await userInRole('emil', 'starters', ['workflow.instance.start']));
    expect([(await admin.tryStart(key)).status, (await emil.tryStart(key)).status]).toEqual([403, 201]);
  });
});

describe('rights', () => {
  it('runs later steps for the starter, without rights that they have lost', async () => {
    const dora = await userInRole('dora', 'clerks', ['workflow.instance.start', 'files.file.read']);
    const [before, after] = [
      await new WorkflowClient(dora).start('shop-inspect'),
      await new WorkflowClient(dora).start('shop-inspect'),
    ];
    await admin.complete(before, 'review');
    await server.admin.patch(`identity/users/${dora.id}`, { roles: [] });
    await admin.complete(after, 'review');
    expect((await admin.get(before)).variables).toMatchObject({ by: 'user:dora', mayRead: true });
    expect((await admin.get(after)).variables).toMatchObject({ by: 'user:dora', mayRead: false });
  });

  it('lets no variable stand in for the initiator', async () => {
    const field = extensions('<flowable:field name="who" expression="${starter}"/>');
    const body = line(service('t', 'shop.inspect', field)).replace(
      'id="start"',
      'id="start" flowable:initiator="starter"',
    );
    const id = await admin.run(body, { starter: 'boss' });
    expect((await admin.get(id)).variables).toMatchObject({ starter: 'admin', fields: { who: 'admin' } });
  });

  it('gives an uploaded process no handler and no right that its uploader lacks', async () => {
    const deployAs = async (...permissions) =>
      new WorkflowClient(await server.userWith('workflow.definition.deploy', ...permissions)).deploy(
        line(service('t', 'shop.inspect')),
      );
    expect((await admin.tryStart(await deployAs())).body.message).toContain(
      "needs the permission 'workflow.handler.use'",
    );
    expect((await admin.tryStart(await deployAs('workflow.handler.use'))).body.variables).toMatchObject({
      by: 'user:admin',
      mayRead: false,
    });
  });

  it("keeps a plug-in from another's handlers and processes", async () => {
    expect((await admin.tryStart('probe-foreign')).body.message).toContain("may not call the handler 'shop.note'");
    const reply = await runIn(server.admin, 'probe', ({ workflows }) =>
      workflows.start({ processDefinitionKey: 'shop-job' }),
    );
    expect(reply.status).toBe(403);
  });
});

describe('servers', () => {
  it('fires each timer once when two servers share the database', async () => {
    await startServer({ settings: { DATABASE_URL: server.databaseUrl }, plugins: { shop: shop() } });
    const ticking = await admin.deploy(`<startEvent id="start">${timer('Cycle', 'R2/PT1S')}</startEvent>`);
    const key = await admin.deploy(
      line(
        `<intermediateCatchEvent id="t">${timer('Duration', 'PT1S')}</intermediateCatchEvent>`,
        service('ring', 'shop.note'),
      ),
    );
    const [first] = await Promise.all(Array.from({ length: 30 }, () => admin.start(key, {}, 'alarm')));
    await eventually(async () => (await instancesOf(key)).filter(({ ended }) => ended).length).toBe(30);
    await eventually(() => instancesOf(ticking)).toHaveLength(2);
    expect(await admin.notes(first)).toHaveLength(30);
    expect((await server.admin.get('workflow/definitions?key=shop-job')).body).toHaveLength(1);
  });

  it("keeps an instance through a kill, its plug-in's absence and an upgrade", async () => {
    const id = await admin.start('shop-job');
    await server.kill();
    for (const name of ['shop', 'twin']) server.writePlugin(name, {});
    await server.start();
    await admin.complete(id, 'review');
    expect(await admin.incidents(id)).toMatchObject([{ awaitedHandlers: ['shop.note', 'print'] }]);
    expect((await admin.tryStart('shop-job')).status).toBe(409);

    server.writePlugin('shop', shop('reprint'));
    await server.restart();
    await eventually(() => admin.notes(id)).toEqual(['print']);
    expect((await admin.get(await admin.start('shop-job'))).version).toBe(2);
  });
});
