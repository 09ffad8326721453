import { TooManyRequestsError } from '../../api/v1/index.js';
import { renders } from '../monitoring/instruments.js';

const RETRY_AFTER_SECONDS = 2;

/** Lets `slots` renders run at once and `length` wait, first come first served. */
export class RenderQueue {
  private readonly waiting = new Set<() => void>();
  private running = 0;

  constructor(
    private readonly slots: number,
    private readonly length: number,
  ) {}

  async run<Result>(signal: AbortSignal | undefined, work: () => Promise<Result>): Promise<Result> {
    signal?.throwIfAborted();
    if (this.running < this.slots) this.running++;
    else await counted('waiting', () => this.waitForSlot(signal));
    try {
      return await counted('running', work);
    } finally {
      this.handSlotOn();
    }
  }

  private waitForSlot(signal: AbortSignal | undefined): Promise<void> {
    if (this.waiting.size >= this.length) {
      throw new TooManyRequestsError(`The render queue is full: ${this.length} are waiting.`, RETRY_AFTER_SECONDS);
    }
    return new Promise((resolve, reject) => {
      const start = () => {
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      const leave = () => {
        this.waiting.delete(start);
        reject(signal?.reason as Error);
      };
      signal?.addEventListener('abort', leave, { once: true });
      this.waiting.add(start);
    });
  }

  private handSlotOn(): void {
    const [next] = this.waiting;
    if (!next) return void this.running--;
    this.waiting.delete(next);
    next();
  }
}

async function counted<Result>(state: 'waiting' | 'running', work: () => Promise<Result>): Promise<Result> {
  renders.inc({ state });
  try {
    return await work();
  } finally {
    renders.dec({ state });
  }
}
