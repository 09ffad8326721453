import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { ConflictError, type EnqueueOptions, type JobHandler, type JobRun } from '../../../api/v1/index.js';
import { attempt, type Failure } from '../../background/attempt.js';
import { Background } from '../../background/background.js';
import { claimingTransaction, tryLock, withinShare } from '../../background/claim.js';
import { toJsonText } from '../../background/json-text.js';
import { isOutage, OUTAGE_DELAY_SECONDS } from '../../background/outage.js';
import { requireValid } from '../../background/require-valid.js';
import { readRetryPolicy } from '../../background/retry-policy.js';
import type { WorkLoop } from '../../background/work-loop.js';
import { runInCall } from '../../context/call-context.js';
import { Log } from '../../logging/log.js';
import { Database } from '../../persistence/database.js';
import { Settings } from '../../settings/settings.js';
import { Handlers, type RegisteredHandler } from '../handlers.js';
import { startDelay, type JobRunRecord } from '../job-shapes.js';
import { Queue, type Claim } from './queue.js';
import { RunHistory, type NewRun, type StartedRun } from './run-history.js';

const DEFAULT_ATTEMPTS = 3;
/** A run that keeps being cut off may be what brings its servers down. */
const MAX_INTERRUPTIONS = 5;
const TRIGGER_WAIT_MS = 5000;
const TRIGGER_POLL_MS = 25;

/** Runs jobs, at once or from the queue. A job's effects commit with the record of its end. */
@Injectable()
export class Runner {
  private readonly loop: WorkLoop;

  constructor(
    private readonly database: Database,
    private readonly handlers: Handlers,
    private readonly history: RunHistory,
    private readonly log: Log,
    private readonly queue: Queue,
    background: Background,
    { jobConcurrency, databasePoolSize }: Settings,
  ) {
    // Each run holds a connection, and requests must find some left.
    const lanes = Math.min(jobConcurrency, Math.ceil(databasePoolSize / 2));
    this.loop = background.add({ actor: 'jobs', lanes, step: () => this.runDue() });
  }

  /** Runs the job in the caller's transaction. If it fails, only its own work is undone. */
  async trigger(handler: RegisteredHandler, data: JobRun['data'] = {}): Promise<JobRunRecord> {
    const dataText = toJsonText('data', data);
    const runNow = () => this.runNow(handler, dataText);
    // A transaction that has its connection never waits for a place: others may be waiting for it.
    return this.database.holdsConnection ? runNow() : withinShare(handler.registrant, runNow);
  }

  /** Resolves to the run's id. */
  async enqueue(handlerKey: string, data: JobRun['data'] = {}, options: EnqueueOptions = {}): Promise<string> {
    return (await this.queueRun({ handlerKey, dataText: toJsonText('data', data) }, options)) as string;
  }

  /** Resolves to nothing if the run's schedule has no room for it. */
  queueRun(run: NewRun, { delaySeconds = 0, ...retries }: EnqueueOptions): Promise<string | undefined> {
    requireValid('delaySeconds', startDelay, delaySeconds);
    const options = { delaySeconds, ...readRetryPolicy(retries, DEFAULT_ATTEMPTS) };
    return this.database.transaction(async () => {
      const id = await this.history.add(run);
      if (!id) return undefined;
      await this.queue.add(run.handlerKey, id, options);
      this.database.afterCommit(() => this.loop.wake());
      return id;
    });
  }

  private async runNow(handler: JobHandler, dataText: string): Promise<JobRunRecord> {
    await this.waitForTurn(handler);
    const id = (await this.history.add({ handlerKey: handler.key, dataText })) as string;
    const failure = await this.execute(handler, (await this.history.start(id, 1)) as StartedRun);
    await this.history.endAttempt(id, failure ? 'FAILED' : 'SUCCEEDED', failure?.message);
    return this.history.get(id);
  }

  private async waitForTurn(handler: JobHandler): Promise<void> {
    const deadline = performance.now() + TRIGGER_WAIT_MS;
    while (!(await this.takeTurn(handler))) {
      if (performance.now() > deadline)
        throw new ConflictError(`The job '${handler.key}' is running. Queue it instead.`);
      await sleep(TRIGGER_POLL_MS);
    }
  }

  private async runDue(): Promise<boolean> {
    for (const key of await this.queue.findDue(this.handlers.keys())) {
      const handler = this.handlers.find(key);
      if (!handler) continue;
      const runNext = () =>
        withinShare(handler.registrant, () => claimingTransaction(this.database, () => this.runNext(key)));
      if (await (handler.places ? handler.places.whileHolding(runNext) : runNext())) return true;
    }
    return false;
  }

  private async runNext(key: string): Promise<boolean> {
    const handler = this.handlers.find(key);
    if (!handler || !this.loop.isRunning) return false;
    const claim = (await this.takeTurn(handler)) && (await this.queue.claim(key));
    if (!claim) return false;
    // Another lane can see to whatever else is due.
    this.loop.wake();
    await this.runClaimed(handler, claim);
    return true;
  }

  private async runClaimed(handler: JobHandler, { id, attempt, isLastAttempt }: Claim): Promise<void> {
    // Committed at once, so that the run shows as running, and so that it is known if this server dies.
    const run = await this.database.outsideTransaction(() => this.history.start(id, attempt));
    if (!run) return this.queue.remove(handler.key, id);

    if (run.interruptions >= MAX_INTERRUPTIONS) {
      await this.history.endAttempt(id, 'FAILED', `It was cut off ${MAX_INTERRUPTIONS} times while running.`);
      return this.queue.remove(handler.key, id);
    }
    const failure = await this.execute(handler, run);
    if (failure && !isLastAttempt) {
      await this.history.endAttempt(id, 'QUEUED', failure.message);
      if (isOutage(failure.cause)) return this.queue.putOff(handler.key, id, OUTAGE_DELAY_SECONDS);
      return this.queue.retryLater(handler.key, id);
    }
    await this.history.endAttempt(id, failure ? 'FAILED' : 'SUCCEEDED', failure?.message);
    return this.queue.remove(handler.key, id);
  }

  private async takeTurn({ key, concurrent }: JobHandler): Promise<boolean> {
    return concurrent === true || tryLock(this.database, `jobs__handler ${key}`);
  }

  private execute(handler: JobHandler, run: StartedRun): Promise<Failure | undefined> {
    const { id, data, attempts, principal, locale, correlationId } = run;
    const call = { principal, locale, correlationId };
    const job = { ...call, id, data, attempt: attempts, scheduledFor: run.scheduledFor?.toISOString() };
    return runInCall({ ...call, permissions: new Set(run.permissions) }, async () => {
      const failure = await attempt(this.database, () => handler.execute(job, call));
      if (failure) this.log.error(`The job '${handler.key}' failed in attempt ${attempts} of run ${id}`, failure.cause);
      return failure;
    });
  }
}
