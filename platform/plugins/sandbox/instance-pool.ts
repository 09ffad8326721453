import { TooManyRequestsError } from '../../../api/v1/index.js';
import type { Instance } from './instance.js';

/** An `urgent` call holds something that others may wait for, so it is served first and past the pool's limit. */
export type Priority = 'ordinary' | 'urgent';

interface Waiter {
  readonly priority: Priority;
  readonly since: number;
  readonly resolve: (instance: Instance) => void;
  readonly reject: (error: unknown) => void;
}

const EAGER_INSTANCES = 5;
const MAX_INSTANCES = 32;
const MAX_STARTING = 2;
const MAX_WAITERS = 1000;
const STALL_MS = 100;
/** How long a call waits in a moving queue before it gets a spare instance, or failing that a new one. */
const SPARE_WAIT_MS = 300;
const LONG_WAIT_MS = 1000;
const IDLE_MS = 30_000;

/**
 * A plug-in's instances. A thread is dear and most calls are short, so past the first few, more are put to work only
 * when waiting does not help: when no instance has come free for a while, or a call has waited long. That holds for
 * spare ones too, since a few warm threads get through a queue faster than many cold ones.
 */
export class InstancePool {
  private readonly idle: { readonly instance: Instance; readonly since: number }[] = [];
  private readonly waiters: Waiter[] = [];
  private readonly sweeper = setInterval(() => this.retireIdle(), IDLE_MS).unref();
  private nextCheck: NodeJS.Timeout | undefined;
  private size = 1;
  private starting = 0;
  private lastReturnAt = 0;
  private isClosed = false;

  constructor(
    first: Instance,
    private readonly startInstance: () => Promise<Instance>,
  ) {
    this.release(first);
  }

  async acquire(priority: Priority): Promise<Instance> {
    if (this.isClosed) throw new Error('The plug-in has stopped.');
    if (priority === 'ordinary' && this.waiters.length >= MAX_WAITERS) {
      throw new TooManyRequestsError(`More than ${MAX_WAITERS} calls are waiting for this plug-in.`);
    }
    return new Promise((resolve, reject) => {
      const waiter = { priority, since: performance.now(), resolve, reject };
      if (priority === 'urgent') this.waiters.unshift(waiter);
      else this.waiters.push(waiter);
      this.dispatch();
    });
  }

  release(instance: Instance): void {
    if (instance.isReusable) this.lastReturnAt = performance.now();
    this.offer(instance);
    this.dispatch();
  }

  /** To be called once no call is under way. */
  close(): void {
    this.isClosed = true;
    clearInterval(this.sweeper);
    clearTimeout(this.nextCheck);
    for (const { instance } of this.idle.splice(0)) this.discard(instance);
  }

  private offer(instance: Instance): void {
    if (this.isClosed || !instance.isReusable) this.discard(instance);
    else this.idle.push({ instance, since: performance.now() });
  }

  private dispatch(): void {
    while (this.idle.length > 0 && this.mayUseIdle()) {
      const { instance } = this.idle.pop()!;
      if (instance.isReusable) this.waiters.shift()!.resolve(instance);
      else this.discard(instance);
    }
    while (this.needsInstance()) void this.addInstance();
    if (this.waiters.length === 0) return;
    this.nextCheck ??= setTimeout(() => {
      this.nextCheck = undefined;
      this.dispatch();
    }, STALL_MS / 2);
  }

  private mayUseIdle(): boolean {
    const [waiter] = this.waiters;
    if (!waiter) return false;
    const busy = this.size - this.starting - this.idle.length;
    return busy < EAGER_INSTANCES || waiter.priority === 'urgent' || this.isStuck(waiter, SPARE_WAIT_MS);
  }

  private needsInstance(): boolean {
    const waiter = this.waiters[this.starting];
    if (!waiter || this.idle.length > 0 || this.starting >= MAX_STARTING) return false;
    if (this.size < EAGER_INSTANCES) return true;
    if (this.size >= MAX_INSTANCES && waiter.priority === 'ordinary') return false;
    return this.isStuck(waiter, LONG_WAIT_MS);
  }

  private isStuck({ since }: Waiter, patienceMs: number): boolean {
    const now = performance.now();
    return now - Math.max(this.lastReturnAt, since) > STALL_MS || now - since > patienceMs;
  }

  private async addInstance(): Promise<void> {
    this.size += 1;
    this.starting += 1;
    try {
      this.offer(await this.startInstance());
    } catch (error) {
      this.size -= 1;
      this.waiters.shift()?.reject(error);
    }
    this.starting -= 1;
    this.dispatch();
  }

  private discard(instance: Instance): void {
    this.size -= 1;
    instance.end();
  }

  private retireIdle(): void {
    while (this.size > 1 && this.idle[0] && performance.now() - this.idle[0].since > IDLE_MS) {
      this.discard(this.idle[0].instance);
      this.idle.shift();
    }
  }
}
