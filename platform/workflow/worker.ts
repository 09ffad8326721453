import { Injectable } from '@nestjs/common';
import { attempt } from '../background/attempt.js';
import { Background } from '../background/background.js';
import { claimingTransaction } from '../background/claim.js';
import type { WorkLoop } from '../background/work-loop.js';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';
import { StartEvents } from './definitions/start-events.js';
import { HandlerRegistry } from './handler-registry.js';
import { UPLOADED } from './owners.js';
import { fireTimer } from './run/listeners.js';
import type { Run } from './run/run.js';
import { Runner } from './runner.js';

const LANES = 2;

const DUE = 'due_at <= now()';
const HANDLER_IS_BACK = `kind = 'incident' AND awaited_handlers && $1`;

const FIND_WORK = {
  name: 'workflow__find_work',
  text: `SELECT EXISTS (SELECT FROM workflow__start WHERE ${DUE}) AS "hasStart",
           EXISTS (SELECT FROM workflow__wait WHERE ${DUE}) AS "hasDue",
           EXISTS (SELECT FROM workflow__wait WHERE ${HANDLER_IS_BACK}) AS "hasHandler"`,
};

/** Fires timers, continues after pauses, and takes up the steps whose handler is back. Every server runs one. */
@Injectable()
export class Worker {
  private readonly loop: WorkLoop;

  constructor(
    background: Background,
    private readonly database: Database,
    private readonly handlers: HandlerRegistry,
    private readonly log: Log,
    private readonly runner: Runner,
    private readonly startEvents: StartEvents,
  ) {
    this.loop = background.add({ actor: 'workflow', lanes: LANES, step: () => this.step() });
    runner.alarms.on('due', (milliseconds) => (milliseconds > 0 ? this.loop.wakeIn(milliseconds) : this.loop.wake()));
  }

  /** Does one piece of each kind of work, so that a backlog of one kind does not hold up the others. */
  private async step(): Promise<boolean> {
    const keys = this.handlers.keys();
    const [work] = await this.database.query<Record<'hasStart' | 'hasDue' | 'hasHandler', boolean>>(FIND_WORK, [keys]);
    const done = [
      work?.hasStart && (await claimingTransaction(this.database, () => this.startByTimer())),
      work?.hasDue && (await claimingTransaction(this.database, () => this.endWait(`${DUE} ORDER BY due_at`, []))),
      work?.hasHandler && (await claimingTransaction(this.database, () => this.endWait(HANDLER_IS_BACK, [keys]))),
    ];
    return done.includes(true);
  }

  private async startByTimer(): Promise<boolean> {
    const point = await this.startEvents.claimDue();
    if (!point) return false;
    const { key, owner, deployer } = point.definition;
    const starter = owner === UPLOADED ? deployer : undefined;
    const failure = await attempt(this.database, () => this.runner.start({ ...point, starter, onFailure: 'incident' }));
    if (failure) this.log.error(`A timer could not start the process '${key}'`, failure.cause);
    return true;
  }

  /** The instance's lock is the claim: it ends with the transaction, also if this server is killed. */
  private async endWait(condition: string, params: readonly unknown[]): Promise<boolean> {
    const [claimed] = await this.database.query<{ waitId: string; instanceId: string }>(
      `SELECT wait.id AS "waitId", instance.id AS "instanceId"
       FROM workflow__wait wait JOIN workflow__instance instance ON instance.id = wait.instance_id
       WHERE ${condition} LIMIT 1 FOR NO KEY UPDATE OF instance SKIP LOCKED`,
      params,
    );
    if (!claimed) return false;
    this.loop.wake();
    const { instanceId, waitId } = claimed;
    const failure = await attempt(this.database, () => this.runner.resume(instanceId, (run) => goOn(run, waitId)));
    if (failure) await this.putAside(waitId, failure.cause);
    return true;
  }

  /** A failure outside any step must not keep the wait at the head of the queue. */
  private async putAside(waitId: string, error: unknown): Promise<void> {
    this.log.error('A process could not be continued, and is tried again in five minutes', error);
    await this.database.query(
      `UPDATE workflow__wait SET due_at = now() + interval '5 minutes', awaited_handlers = NULL WHERE id = $1`,
      [waitId],
    );
  }
}

async function goOn(run: Run, waitId: string): Promise<void> {
  const token = run.waiting().find(({ wait }) => wait.id === waitId);
  if (!token) return;
  if (token.wait.kind === 'timer') return fireTimer(run, token, token.wait);
  if (token.wait.kind === 'incident') run.record('RETRIED', token);
  run.proceed(token);
}
