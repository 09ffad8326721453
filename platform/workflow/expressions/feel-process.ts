// The child process for FEEL, whose expressions can loop and allocate without bound. They run in a thread, so that this
// one stays free to keep the time, and to end with the server even if that is killed.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { LIMITS } from '../limits.js';
import type { FeelAnswer, FeelRequest } from './feel-evaluator.js';

let ready: Promise<Worker> | undefined;

async function startThread(): Promise<Worker> {
  const resourceLimits = { maxOldGenerationSizeMb: LIMITS.feelMemoryMb };
  const thread = new Worker(new URL('./feel-thread.js', import.meta.url), { resourceLimits });
  await once(thread, 'message');
  return thread;
}

async function answer(request: FeelRequest): Promise<FeelAnswer> {
  const thread = await (ready ??= startThread());
  const signal = AbortSignal.timeout(LIMITS.feelMs);
  thread.postMessage(request);
  try {
    const [reply] = (await once(thread, 'message', { signal })) as [FeelAnswer];
    return reply;
  } catch {
    const { aborted } = signal;
    ready = undefined;
    await thread.terminate();
    return {
      failure: aborted ? `it ran for more than ${LIMITS.feelMs} ms` : `it may use at most ${LIMITS.feelMemoryMb} MB`,
    };
  }
}

process.on('message', (request: FeelRequest) => void answer(request).then((reply) => process.send?.(reply)));
process.on('disconnect', () => process.exit());
// A signal to the whole process group must not fail the requests that the server is still finishing.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
