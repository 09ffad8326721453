import { amount, atLeast, type Figure } from '../figures.js';
import { processorMs } from '../processes.js';
import { json, type Server } from '../server.js';
import { withScratchPlugin } from '../workflow/scratch-server.js';

const CLIENTS = 16;
const WARM_UP = 3000;
const INSTANCES = 5000;

const PLUGIN = {
  'index.js': `export default { start({ taskHandlers }) {
    taskHandlers.register({ key: 'scratch.double', execute: ({ variables }) => ({ doubled: variables.n * 2 }) });
  } };`,
  'processes/double.bpmn': `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"><process id="double">
    <startEvent id="start"/><serviceTask id="scratch.double"/><endEvent id="end"/>
    <sequenceFlow id="in" sourceRef="start" targetRef="scratch.double"/>
    <sequenceFlow id="out" sourceRef="scratch.double" targetRef="end"/>
  </process></definitions>`,
};

async function startMany(server: Server, processDefinitionKey: string, count: number): Promise<void> {
  let started = 0;
  const client = async () => {
    while (started < count) {
      const request = json({ processDefinitionKey, variables: { n: started++ } });
      const { status, body } = await server.call<{ ended: boolean }>('workflow/process-instances', request);
      if (!body.ended) throw new Error(`An instance did not end: ${status} ${body.message}`);
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
}

async function measureProcess(server: Server, handler: string, key: string): Promise<Figure[]> {
  await startMany(server, key, WARM_UP);
  const before = { time: performance.now(), processor: processorMs(server.pid) };
  await startMany(server, key, INSTANCES);
  const perSecond = (INSTANCES * 1000) / (performance.now() - before.time);
  const cost = (processorMs(server.pid) - before.processor) / INSTANCES;
  return [
    {
      measure: `workflow: instances, ${handler} handler`,
      ours: amount(perSecond, '/s'),
      floor: atLeast(perSecond, 300, '/s'),
    },
    { measure: `workflow: server's processor time, ${handler}`, ours: amount(cost, ' ms') },
  ];
}

/** One-task instances through HTTP, each committed to PostgreSQL. */
export function measureWorkflow(folder: string): Promise<Figure[]> {
  return withScratchPlugin(folder, PLUGIN, async (server) => [
    ...(await measureProcess(server, 'core', 'vibeerp-workflow-ping')),
    ...(await measureProcess(server, 'sandboxed', 'double')),
  ]);
}
