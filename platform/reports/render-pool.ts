import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { StorageFullError } from '../files/blobs/storage-errors.js';
import { Log } from '../logging/log.js';
import { renderSeconds } from '../monitoring/instruments.js';
import { Settings } from '../settings/settings.js';
import { RenderFailure } from './render-failure.js';
import type { RenderJob, RenderOutcome, RenderRequest, ResultOf, Task } from './render-job.js';
import { RenderQueue } from './render-queue.js';

export const RENDER_THREADS = Math.min(availableParallelism(), 8);
const THREAD_HEAP_MB = 1024;
const THREAD_IDLE_MS = 30 * 60 * 1000;
// The engine stops itself at the time limit, and names the place. Only a thread that fails to is terminated.
const WATCHDOG_GRACE_MS = 5000;

type Steering = Pick<RenderRequest, 'signal' | 'limits'>;

/** Renders off the main thread, within the time, page and memory limits. */
@Injectable()
export class RenderPool implements OnApplicationShutdown {
  private readonly queue: RenderQueue;
  private threads?: Piscina<RenderJob, RenderOutcome>;

  constructor(
    private readonly settings: Settings,
    private readonly log: Log,
  ) {
    this.queue = new RenderQueue(RENDER_THREADS, settings.renderQueueLength);
  }

  /** @throws RenderFailure, TooManyRequestsError, or the signal's reason */
  async run<Given extends Task>(task: Given, steering: Steering): Promise<ResultOf<Given>> {
    const { signal } = steering;
    const outcome = await this.queue.run(signal, () => timed(this.runInThread(task, steering)));
    if ('result' in outcome) return outcome.result as ResultOf<Given>;
    const { kind, message } = outcome.fault;
    if (kind === 'disk-full') throw new StorageFullError(`The document could not be written: ${message}.`);
    if (kind !== 'cancelled') throw new RenderFailure(kind, message);
    this.log.info('Cancelled a render: its client hung up');
    throw signal?.reason;
  }

  async onApplicationShutdown(): Promise<void> {
    await this.threads?.destroy();
  }

  private async runInThread(task: Task, { signal, limits: own }: Steering): Promise<RenderOutcome> {
    const threads = (this.threads ??= this.startThreads());
    signal?.throwIfAborted();
    const limits = {
      timeMs: own?.timeMs ?? this.settings.renderTimeLimitMs,
      pages: own?.pages ?? this.settings.renderPageLimit,
    };
    // A flag, not piscina's own signal: that would end the thread, with its compiled templates and fonts.
    const cancelled = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const cancel = () => Atomics.store(cancelled, 0, 1);
    signal?.addEventListener('abort', cancel);
    const watchdog = new AbortController();
    const timer = setTimeout(() => watchdog.abort(), limits.timeMs + WATCHDOG_GRACE_MS);
    try {
      const transferList = task.kind === 'render' ? [task.host.port] : [];
      return await threads.run({ ...task, limits, cancelled }, { signal: watchdog.signal, transferList });
    } catch (error) {
      if (watchdog.signal.aborted) throw new RenderFailure('limit', `it took longer than ${limits.timeMs} ms`);
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new RenderFailure('limit', `it needed more than ${THREAD_HEAP_MB} MB of memory`);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    }
  }

  private startThreads(): Piscina<RenderJob, RenderOutcome> {
    const threads = new Piscina<RenderJob, RenderOutcome>({
      filename: new URL('./render-thread.js', import.meta.url).href,
      minThreads: 0,
      maxThreads: RENDER_THREADS,
      idleTimeout: THREAD_IDLE_MS,
      recordTiming: false,
      env: {},
      resourceLimits: { maxOldGenerationSizeMb: THREAD_HEAP_MB },
    });
    return threads.on('error', (error) => this.log.error('A render thread failed', error));
  }
}

async function timed(running: Promise<RenderOutcome>): Promise<RenderOutcome> {
  const stopTimer = renderSeconds.startTimer();
  let outcome: RenderOutcome | undefined;
  try {
    return (outcome = await running);
  } finally {
    stopTimer({ outcome: outcome && 'result' in outcome ? 'ok' : 'failed' });
  }
}
