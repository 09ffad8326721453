import { Injectable } from '@nestjs/common';
import { Database } from '../../persistence/database.js';
import { planNext, planTimer, type TimerPlan } from '../expressions/plan-timer.js';
import { reachableFrom } from '../owners.js';
import { DEPLOYED, Definitions, type Definition } from './definitions.js';

/** Where and when an instance begins. */
export interface StartPoint {
  readonly definition: Definition;
  /** By default, the process's plain start event. */
  readonly startId?: string;
  readonly now: Date;
}

interface StartRow {
  readonly definitionId: string;
  readonly startId: string;
  readonly plan: TimerPlan;
  readonly now: Date;
}

const OF_RUNNING_OWNERS = `
  SELECT definition_id AS "definitionId", activity_id AS "startId", plan, clock_timestamp() AS now
  FROM ${DEPLOYED} JOIN workflow__start event ON event.definition_id = definition.id
  WHERE deployment.owner = ANY($1)`;

/** The timers, messages and signals that start processes. */
@Injectable()
export class StartEvents {
  constructor(
    private readonly database: Database,
    private readonly definitions: Definitions,
  ) {}

  async add({ id, key, model }: Definition): Promise<void> {
    for (const { id: startId, trigger } of model.starts.of(key)) {
      if (!trigger || trigger.kind === 'error') continue;
      const plan =
        trigger.kind === 'timer' ? await planTimer(trigger.form, trigger.value.source, await this.now()) : undefined;
      const name = trigger.kind === 'timer' ? null : trigger.name.source;
      await this.database.query(
        'INSERT INTO workflow__start (definition_id, activity_id, kind, name, due_at, plan) VALUES ($1, $2, $3, $4, $5, $6)',
        [id, startId, trigger.kind, name, plan && new Date(plan.dueAt), plan],
      );
    }
  }

  /** @param sender An owner. */
  async named(kind: 'message' | 'signal', name: string, sender: string): Promise<StartPoint[]> {
    const rows = await this.database.query<StartRow>(
      `${OF_RUNNING_OWNERS} AND kind = $2 AND event.name = $3 AND ${reachableFrom('$4')} ORDER BY key`,
      [this.definitions.runningOwners(), kind, name, sender],
    );
    return Promise.all(rows.map((row) => this.toStartPoint(row)));
  }

  /** Takes one timer that is due and moves it on, so that it is used up just if the transaction commits. */
  async claimDue(): Promise<StartPoint | undefined> {
    const [row] = await this.database.query<StartRow>(
      `${OF_RUNNING_OWNERS} AND due_at <= now() ORDER BY due_at LIMIT 1 FOR UPDATE OF event SKIP LOCKED`,
      [this.definitions.runningOwners()],
    );
    if (!row) return undefined;
    const next = await planNext(row.plan, row.now.getTime());
    await this.database.query(
      'UPDATE workflow__start SET due_at = $3, plan = $4 WHERE definition_id = $1 AND activity_id = $2',
      [row.definitionId, row.startId, next && new Date(next.dueAt), next],
    );
    return this.toStartPoint(row);
  }

  private async toStartPoint({ definitionId, startId, now }: StartRow): Promise<StartPoint> {
    return { definition: await this.definitions.byId(definitionId), startId, now };
  }

  private async now(): Promise<number> {
    const [row] = await this.database.query<{ now: Date }>('SELECT clock_timestamp() AS now');
    return Number(row?.now);
  }
}
