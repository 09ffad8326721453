import { Injectable } from '@nestjs/common';
import { ConflictError, ForbiddenError, NotFoundError, type Variables } from '../../../api/v1/index.js';
import { currentCall } from '../../context/call-context.js';
import { FormService } from '../../forms/form-service.js';
import { selectPage, type Page, type PageRequest } from '../../http/index.js';
import { Database } from '../../persistence/database.js';
import { hasPermission, requirePermission } from '../../security/permission-check.js';
import type { Run } from '../run/run.js';
import type { Token } from '../run/token.js';
import { Runner } from '../runner.js';
import { isAmong, normalName } from './candidates.js';
import { checkAgainstForm, isOwnForm } from './check-against-form.js';
import type { TaskQuery, TaskSummary, TaskView } from './task-shapes.js';

export const MANAGE_TASKS = 'workflow.task.manage';

const SELECT_SUMMARY = `
  SELECT task.id, task.name, description, task.status, instance_id AS "processInstanceId",
    task.definition_id AS "definitionId", key AS "processDefinitionKey", definition.name AS "processName",
    business_key AS "businessKey", activity_id AS "activityId", assignee, claimed, candidate_users AS "candidateUsers",
    candidate_roles AS "candidateRoles", form_key AS "formKey", due_at AS "dueAt", created_at AS "createdAt",
    task.ended_at AS "endedAt"
  FROM workflow__task task JOIN workflow__definition definition ON definition.id = task.definition_id
    JOIN workflow__instance instance ON instance.id = task.instance_id`;

const myName = () => normalName(currentCall().principal.username);

/** A task is its assignee's alone. Until it has one, it is each of its candidates'. */
function isMine(task: TaskSummary): boolean {
  return task.assignee === null ? isAmong(currentCall().principal, task) : task.assignee === myName();
}

function requireMine(task: TaskSummary): void {
  if (isMine(task)) return;
  const lostTheRace = task.claimed && isAmong(currentCall().principal, task);
  if (lostTheRace) throw new ConflictError(`The task is already assigned to ${task.assignee}.`);
  throw new ForbiddenError('The task is neither assigned nor offered to you.');
}

@Injectable()
export class UserTasks {
  constructor(
    private readonly database: Database,
    private readonly forms: FormService,
    private readonly runner: Runner,
  ) {}

  async list(
    { status = 'OPEN', processInstanceId, all = false }: TaskQuery,
    paging: PageRequest,
  ): Promise<Page<TaskSummary>> {
    if (all) requirePermission(MANAGE_TASKS);
    return selectPage(
      this.database,
      paging,
      `${SELECT_SUMMARY}
       WHERE task.status = $1 AND ($2::uuid IS NULL OR instance_id = $2) AND ($3 OR assignee = $4 OR assignee IS NULL
         AND ($4 = ANY(candidate_users) OR candidate_roles && $5 OR candidate_users || candidate_roles = '{}'))
       ORDER BY created_at, task.id`,
      [status, processInstanceId, all, myName(), currentCall().principal.roles.map(normalName)],
    );
  }

  async get(id: string): Promise<TaskView> {
    const task = await this.summary(id);
    if (!hasPermission(MANAGE_TASKS)) requireMine(task);
    const run = await this.runner.peek(task.processInstanceId);
    const token = tokenOf(run, id);
    const form = isOwnForm(task.formKey) ? await this.forms.find(task.formKey) : undefined;
    return { ...task, variables: token ? run.variables.visibleTo(token) : {}, form };
  }

  claim(id: string): Promise<TaskSummary> {
    return this.change(id, (run, token, task) => {
      requireMine(task);
      return task.assignee === null ? this.setAssignee(run, token, id, myName(), 'claimed') : undefined;
    });
  }

  unclaim(id: string): Promise<TaskSummary> {
    return this.change(id, (run, token, task) => {
      requireMine(task);
      if (!task.claimed) throw new ConflictError('Only a task that you claimed can be given back.');
      return this.setAssignee(run, token, id, null, 'assigned');
    });
  }

  assign(id: string, assignee: string | null): Promise<TaskSummary> {
    return this.change(id, (run, token) =>
      this.setAssignee(run, token, id, assignee && normalName(assignee), 'assigned'),
    );
  }

  /** A candidate need not claim the task first. */
  complete(id: string, variables?: Variables): Promise<TaskSummary> {
    return this.change(id, async (run, token, task) => {
      requireMine(task);
      run.complete(token, await checkAgainstForm(this.forms, task.formKey, variables));
      run.record('TASK_COMPLETED', token);
      await this.database.query(
        `UPDATE workflow__task SET status = 'COMPLETED', assignee = $2, ended_at = now() WHERE id = $1`,
        [id, myName()],
      );
    });
  }

  /** The task is read again under its instance's lock, so of two who act at once the second sees what the first did. */
  private async change(id: string, act: (run: Run, token: Token, task: TaskSummary) => unknown): Promise<TaskSummary> {
    const { processInstanceId } = await this.summary(id);
    await this.runner.resume(processInstanceId, async (run) => {
      const task = await this.summary(id);
      const token = tokenOf(run, id);
      if (!token) throw new ConflictError(`The task is already ${task.status}.`);
      await act(run, token, task);
    });
    return this.summary(id);
  }

  private async setAssignee(
    run: Run,
    token: Token,
    id: string,
    assignee: string | null,
    how: 'claimed' | 'assigned',
  ): Promise<void> {
    await this.database.query('UPDATE workflow__task SET assignee = $2, claimed = $3 WHERE id = $1', [
      id,
      assignee,
      how === 'claimed',
    ]);
    run.record('TASK_ASSIGNED', token, { detail: assignee ?? undefined });
  }

  private async summary(id: string): Promise<TaskSummary> {
    const [task] = await this.database.query<TaskSummary>(`${SELECT_SUMMARY} WHERE task.id = $1`, [id]);
    if (!task) throw new NotFoundError(`There is no task with the id ${id}.`);
    return task;
  }
}

function tokenOf(run: Run, taskId: string): Token | undefined {
  return run.waiting().find(({ wait }) => wait.id === taskId);
}
