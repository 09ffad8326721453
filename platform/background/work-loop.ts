import { AsyncLocalStorage } from 'node:async_hooks';
import type { Logger } from '../../api/v1/index.js';
import { runInCall, systemCall } from '../context/call-context.js';

export interface LoopOptions {
  /** The steps run as `system:<actor>`. */
  readonly actor: string;
  /** How many steps may run at once. */
  readonly lanes: number;
  /** Resolves to whether it found work, in which case it runs again at once. */
  step(): Promise<boolean>;
}

const POLL_MS = 1000;

/** Looks for work when woken, and once a second for what other servers have left. */
export class WorkLoop {
  // A wake-up comes from inside a request, whose transaction, principal and depth of calls must not come with it.
  private readonly runDetached = AsyncLocalStorage.snapshot();
  private readonly lanes = new Set<Promise<void>>();
  private poll: NodeJS.Timeout | undefined;
  private alarm: NodeJS.Timeout | undefined;
  private wasWoken = false;
  private isFailing = false;

  constructor(
    private readonly options: LoopOptions,
    private readonly log: Logger,
  ) {}

  get isRunning(): boolean {
    return this.poll !== undefined;
  }

  start(): void {
    this.poll = setInterval(() => this.openLane(), POLL_MS).unref();
    this.openLane();
  }

  /** A loop whose last step failed waits for its next poll, so that an outage does not make it spin. */
  wake(): void {
    if (!this.isFailing) this.openLane();
  }

  /** For work that falls due before the next poll. */
  wakeIn(milliseconds: number): void {
    clearTimeout(this.alarm);
    if (milliseconds < POLL_MS) this.alarm = setTimeout(() => this.wake(), milliseconds).unref();
  }

  /** Resolves once the steps under way have ended. */
  async stop(): Promise<void> {
    clearInterval(this.poll);
    this.poll = undefined;
    await Promise.all(this.lanes);
  }

  private openLane(): void {
    this.wasWoken = true;
    if (!this.isRunning || this.lanes.size >= this.options.lanes) return;
    // Entered in the set before its first step runs, since that step may wake the loop.
    const lane: Promise<void> = Promise.resolve()
      .then(() => this.runDetached(() => this.work()))
      .finally(() => this.lanes.delete(lane));
    this.lanes.add(lane);
  }

  private async work(): Promise<void> {
    const { actor, step } = this.options;
    try {
      for (let foundWork = true; this.isRunning && (foundWork || this.wasWoken);) {
        this.wasWoken = false;
        foundWork = await runInCall(systemCall(actor), step);
        if (this.isFailing) this.log.info(`Background work goes on: ${actor}`);
        this.isFailing = false;
      }
    } catch (error) {
      if (!this.isFailing && this.isRunning) this.log.warn(`Background work is held up: ${actor}`, error);
      this.isFailing = true;
    }
  }
}
