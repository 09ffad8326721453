import type { RenderJob, RenderOutcome } from './render-job.js';

// Imported here, not at the top: piscina leaves a job waiting if its thread fails while loading, and hides the cause.
export default async function renderThread(job: RenderJob): Promise<RenderOutcome> {
  const { runJob } = await import('./run-job.js');
  return runJob(job);
}
