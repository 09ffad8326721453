import { Injectable } from '@nestjs/common';
import { NotFoundError, type Variables } from '../../../api/v1/index.js';
import { currentCall } from '../../context/call-context.js';
import { Database } from '../../persistence/database.js';
import type { Actor } from '../rights.js';
import type { Run } from '../run/run.js';
import type { Token, WaitingToken } from '../run/token.js';

export const INSTANCE_STATUSES = ['RUNNING', 'COMPLETED', 'CANCELLED'] as const;

export interface Instance {
  readonly id: string;
  readonly businessKey: string | null;
  readonly starter: Actor;
  /** As they were loaded. The first is that of the process, and holds its variables. */
  readonly tokens: readonly Token[];
  status: (typeof INSTANCE_STATUSES)[number];
}

export interface LoadedInstance {
  readonly instance: Instance;
  readonly now: Date;
}

const READ = `SELECT id, business_key AS "businessKey", starter, status, variables, tokens, clock_timestamp() AS now
              FROM workflow__instance WHERE id = $1`;

const LOCK = { name: 'workflow__lock_instance', text: `${READ} FOR NO KEY UPDATE` };

const WRITE_INSTANCE = `
  instance AS (
    INSERT INTO workflow__instance (id, definition_id, business_key, status, starter, variables, tokens, ended_at)
    VALUES ($1, $2, $3, $4, $5, $6, $7, CASE WHEN $4 <> 'RUNNING' THEN clock_timestamp() END)
    ON CONFLICT (id) DO UPDATE
    SET status = excluded.status, variables = excluded.variables, tokens = excluded.tokens, ended_at = excluded.ended_at)`;

const WRITE_WAITS = `
  ended_waits AS (DELETE FROM workflow__wait WHERE id = ANY($10)),
  ended_tasks AS (UPDATE workflow__task SET status = 'CANCELLED', ended_at = now() WHERE id = ANY($10) AND status = 'OPEN'),
  added AS (
    SELECT * FROM json_to_recordset($11) AS wait (
      id uuid, "definitionId" uuid, "activityId" text, kind text, name text, "correlationKey" text, "dueAt" timestamptz,
      message text, "awaitedHandlers" text[], description text, assignee text, "candidateUsers" text[],
      "candidateRoles" text[], "formKey" text)),
  added_waits AS (
    INSERT INTO workflow__wait (
      id, instance_id, definition_id, activity_id, kind, name, correlation_key, due_at, message, awaited_handlers)
    SELECT id, $1, "definitionId", "activityId", kind, name, "correlationKey", "dueAt", message, "awaitedHandlers"
    FROM added WHERE kind <> 'task'),
  added_tasks AS (
    INSERT INTO workflow__task (
      id, instance_id, definition_id, activity_id, name, description, assignee, candidate_users, candidate_roles,
      form_key, due_at)
    SELECT id, $1, "definitionId", "activityId", name, description, assignee, "candidateUsers", "candidateRoles",
      "formKey", "dueAt"
    FROM added WHERE kind = 'task')`;

const WRITE_HISTORY = 'INSERT INTO workflow__history (instance_id, actor, entries) VALUES ($1, $8, $9)';

const SAVE = { name: 'workflow__save', text: `WITH ${WRITE_INSTANCE} ${WRITE_HISTORY}` };
const SAVE_WITH_WAITS = {
  name: 'workflow__save_with_waits',
  text: `WITH ${WRITE_INSTANCE}, ${WRITE_WAITS} ${WRITE_HISTORY}`,
};

export const noSuchInstance = (id: string) => new NotFoundError(`There is no process instance with the id ${id}.`);

function toRow({ definitionId, nodeId, wait }: WaitingToken): object {
  const dueAt = 'dueAt' in wait && wait.dueAt !== undefined ? new Date(wait.dueAt) : undefined;
  return { ...wait, definitionId, activityId: nodeId, dueAt };
}

/** An instance is read in one statement, and all that a run changed is written in one. */
@Injectable()
export class InstanceStore {
  constructor(private readonly database: Database) {}

  read(id: string): Promise<LoadedInstance> {
    return this.load(READ, id);
  }

  /** Whoever changes an instance holds this lock, so its changes happen one after another on any number of servers. */
  lock(id: string): Promise<LoadedInstance> {
    return this.load(LOCK, id);
  }

  async save(run: Run): Promise<void> {
    const { id, businessKey, status, starter } = run.instance;
    const { root } = run.tokens;
    const tokens = run.tokens.all().map((token) => (token === root ? { ...root, variables: undefined } : token));
    const state = [starter, run.variables.visibleTo(root), tokens].map((part) => JSON.stringify(part));
    const history = [currentCall().principal.label, JSON.stringify(run.history)];
    const values = [id, root.definitionId, businessKey, status, ...state, ...history];

    const waiting = run.waiting();
    const waitIds = new Set(waiting.map(({ wait }) => wait.id));
    const ended = [...run.storedWaitIds].filter((waitId) => !waitIds.has(waitId));
    const added = waiting.filter(({ wait }) => !run.storedWaitIds.has(wait.id));
    if (ended.length + added.length === 0) await this.database.query(SAVE, values);
    else await this.database.query(SAVE_WITH_WAITS, [...values, ended, JSON.stringify(added.map(toRow))]);
  }

  private async load(statement: typeof LOCK | string, id: string): Promise<LoadedInstance> {
    const [row] = await this.database.query<Instance & { variables: Variables; now: Date }>(statement, [id]);
    if (!row) throw noSuchInstance(id);
    const { variables, now, ...instance } = row;
    const tokens = instance.tokens.map((token) => (token.parent === undefined ? { ...token, variables } : token));
    return { instance: { ...instance, tokens }, now };
  }
}
