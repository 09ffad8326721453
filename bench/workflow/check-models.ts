// Uploads every BPMN file of a folder, and runs each process that is accepted to an end:
//   node dist/bench/workflow/check-models.js FOLDER ['{"variables": "that steer the processes"}']
// It fails unless every file runs, has no executable process, or is refused with the name of an element.
import 'reflect-metadata';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { BPMN_FILE_NAME } from '../../platform/workflow/definitions/deployments.js';
import { Evaluator } from '../../platform/workflow/expressions/evaluator.js';
import type { ActiveActivity, InstanceView } from '../../platform/workflow/instances/instance-shapes.js';
import type { BpmnFile } from '../../platform/workflow/model/parse-bpmn.js';
import { readBpmn } from '../../platform/workflow/model/read-bpmn.js';
import { json, multipart, type Server } from '../server.js';
import { withScratchPlugin } from './scratch-server.js';

const MAX_MOVES = 100;
const PAUSE_MS = 50;
const EXPLAINED = /holds no executable process|line \d+, <\w+ id=/;

const [folder = '.', variablesText = '{}'] = process.argv.slice(2);
const variables = JSON.parse(variablesText) as object;
const files = fs
  .readdirSync(folder)
  .filter((name) => BPMN_FILE_NAME.test(name))
  .map((name) => ({ name, bytes: fs.readFileSync(path.join(folder, name)) }));
if (files.length === 0) throw new Error(`There is no BPMN file in ${folder}.`);

/** A plug-in with a handler for every service task, each of which sets the given variables. */
async function handlersFor(models: readonly BpmnFile[]): Promise<string> {
  const evaluator = new Evaluator();
  const readings = await Promise.allSettled(models.map((file) => readBpmn(file, evaluator)));
  evaluator.onApplicationShutdown();
  const graphs = readings.flatMap((reading) => (reading.status === 'fulfilled' ? reading.value.graphs : []));
  const keys = graphs.flatMap(({ nodes }) =>
    nodes.flatMap((node) => (node.kind === 'service' ? node.handlerKeys : [])),
  );
  return `export default { start({ taskHandlers }) {
    for (const key of ${JSON.stringify([...new Set(keys)])}) taskHandlers.register({ key, execute: () => (${variablesText}) });
  } };`;
}

/** Does what the instance's tasks and receiving steps wait for. Boundary events are left alone. */
async function move(server: Server, processInstanceId: string, activities: readonly ActiveActivity[]): Promise<void> {
  const task = activities.find(({ waitsFor }) => waitsFor === 'task');
  const receiver = activities.find(({ waitsFor, type }) => waitsFor === 'message' && !/^(boundary|start)/.test(type));
  if (task) {
    await server.call(`workflow/tasks/${task.waitId}/assign`, json({ assignee: 'admin' }));
    await server.call(`workflow/tasks/${task.waitId}/complete`, json({ variables }));
  } else if (receiver) {
    await server.call('workflow/messages', json({ name: receiver.eventName, processInstanceId }));
  } else {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
}

/** Resolves to what kept the process from ending, if anything did. */
async function runToEnd(server: Server, processDefinitionKey: string): Promise<string | undefined> {
  const started = await server.call<{ id: string }>(
    'workflow/process-instances',
    json({ processDefinitionKey, variables }),
  );
  if (started.status !== 201) return started.body.message;
  const { id } = started.body;
  for (let moves = 0; ; moves++) {
    const { body } = await server.call<InstanceView>(`workflow/process-instances/${id}`);
    if (body.ended) return undefined;
    if (body.incidentCount > 0)
      return JSON.stringify((await server.call(`workflow/incidents?processInstanceId=${id}`)).body);
    if (moves === MAX_MOVES) return `stuck at ${body.activeActivities.map(({ activityId }) => activityId).join(', ')}`;
    await move(server, id, body.activeActivities);
  }
}

function report(isSound: boolean, line: string): void {
  console.log(`${isSound ? 'ok    ' : 'FAILED'} ${line}`);
  if (!isSound) process.exitCode = 1;
}

await withScratchPlugin(os.tmpdir(), { 'index.js': await handlersFor(files) }, async (server) => {
  // All are deployed before any runs, as they may call each other.
  const deployed: { name: string; key: string }[] = [];
  for (const { name, bytes } of files) {
    const upload = await multipart({ file: [name, bytes] });
    const { body } = await server.call<{ definitions?: { key: string }[] }>('workflow/definitions', upload);
    if (body.definitions) deployed.push(...body.definitions.map(({ key }) => ({ name, key })));
    else report(EXPLAINED.test(body.message ?? ''), `refused: ${body.message?.split('\n')[0]}`);
  }
  for (const { name, key } of deployed) {
    const fault = await runToEnd(server, key);
    report(fault === undefined, `${name}, ${key}: ${fault ?? 'ran to its end'}`);
  }
});
