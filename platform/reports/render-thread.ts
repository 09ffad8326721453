import { constants, getPriority, setPriority } from 'node:os';
import type { RenderJob, RenderOutcome } from './render-job.js';

const NICER_BY = 5;

// With every core rendering, short requests must still get one at once. Only on Linux is a priority one thread's own.
if (process.platform === 'linux') setPriority(Math.min(getPriority() + NICER_BY, constants.priority.PRIORITY_LOW));

// Imported here, not at the top: piscina leaves a job waiting if its thread fails while loading, and hides the cause.
export default async function renderThread(job: RenderJob): Promise<RenderOutcome> {
  const { runJob } = await import('./run-job.js');
  return runJob(job);
}
