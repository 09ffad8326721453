import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { amount, atLeast, atMost, percentile, type Figure } from '../figures.js';
import { peakMegabytes, processorMs } from '../processes.js';
import { multipart, Server } from '../server.js';
import { inputOf, templateOf } from '../workloads.js';

const RENDERS = 20;
const HEALTH_PAUSE_MS = 5;

const listingForm = () =>
  multipart({
    template: ['listing.jrxml', fs.readFileSync(templateOf('listing'))],
    input: ['input.json', inputOf('listing')],
  });

async function timeHealthUntil(server: Server, end: Promise<unknown>): Promise<number[]> {
  const times = [];
  const ended = end.then(() => true);
  do {
    const start = performance.now();
    await server.send('_meta/health');
    times.push(performance.now() - start);
  } while (!(await Promise.race([ended, sleep(HEALTH_PAUSE_MS, false)])));
  return times;
}

const isWholePdf = (result: PromiseSettledResult<Buffer>) =>
  result.status === 'fulfilled' && result.value.subarray(-8).includes('%%EOF');

/** Many listings at once over HTTP, on a server that has rendered nothing yet. */
export function measureBurst(folder: string): Promise<Figure[]> {
  return Server.during(folder, async (server) => {
    const form = await listingForm();
    const start = { ms: performance.now(), processorMs: processorMs(server.pid) };
    const renders = Promise.allSettled(Array.from({ length: RENDERS }, () => server.send('reports/render', form)));
    const health = percentile(await timeHealthUntil(server, renders), 99);
    const ms = performance.now() - start.ms;
    const cores = (processorMs(server.pid) - start.processorMs) / ms;
    const succeeded = (await renders).filter(isWholePdf).length;
    const memory = peakMegabytes(server.pid);
    return [
      { measure: `burst: ${RENDERS} listings at once over HTTP`, ours: amount(ms / 1000, ' s') },
      { measure: 'burst: renders that succeed', ours: String(succeeded), floor: atLeast(succeeded, RENDERS, '') },
      { measure: 'burst: cores kept busy', ours: amount(cores, ''), floor: atLeast(cores, 1.5, '') },
      { measure: "burst: server's peak memory", ours: amount(memory, ' MB'), floor: atMost(memory, 512, ' MB') },
      { measure: 'burst: health check, p99', ours: amount(health, ' ms'), floor: atMost(health, 50, ' ms') },
    ];
  });
}
