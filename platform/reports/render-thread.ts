import type { RenderJob, RenderOutcome } from './render-job.js';

let loaded: Promise<typeof import('./run-job.js')> | undefined;

// Imported here, not at the top: piscina leaves a job waiting if its thread fails while loading, and hides the cause.
export default async function renderThread(job: RenderJob): Promise<RenderOutcome> {
  const { runJob } = await (loaded ??= import('./run-job.js'));
  return runJob(job);
}
