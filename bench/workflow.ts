// One-task instances a second, through HTTP, each committed to PostgreSQL: node dist/bench/workflow.js [instances]
import fs from 'node:fs';
import { withServer, type Api } from './workflow/scratch-server.js';

const TARGET_PER_SECOND = 300;
const CLIENTS = 16;
const WARM_UP = 3000;
const CLOCK_TICK_MS = 10;
const instances = Number(process.argv[2] ?? 5000);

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

const CASES = { 'core handler': 'vibeerp-workflow-ping', 'sandboxed handler': 'double' };

async function startMany(api: Api, processDefinitionKey: string, count: number): Promise<void> {
  let started = 0;
  const client = async () => {
    while (started < count) {
      const request = { processDefinitionKey, variables: { n: started++ } };
      const { status, body } = await api.call<{ ended: boolean }>('POST', 'workflow/process-instances', request);
      if (!body.ended) throw new Error(`An instance did not end: ${status} ${body.message}`);
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
}

/** NaN where there is no /proc. */
function processorMs(processId: number): number {
  const file = `/proc/${processId}/stat`;
  const fields = fs.existsSync(file)
    ? fs
        .readFileSync(file, 'utf8')
        .replace(/^.*\) /, '')
        .split(' ')
    : [];
  return (Number(fields[11]) + Number(fields[12])) * CLOCK_TICK_MS;
}

await withServer(PLUGIN, async (api, processId) => {
  for (const [name, key] of Object.entries(CASES)) {
    await startMany(api, key, WARM_UP);
    const before = { time: performance.now(), processor: processorMs(processId) };
    await startMany(api, key, instances);
    const perSecond = (instances * 1000) / (performance.now() - before.time);
    const cost = (processorMs(processId) - before.processor) / instances;
    console.log(`${name}: ${perSecond.toFixed(0)} instances a second, ${cost.toFixed(2)} ms of server CPU each`);
    if (perSecond < TARGET_PER_SECOND) process.exitCode = 1;
  }
});
