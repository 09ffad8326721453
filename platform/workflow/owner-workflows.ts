import {
  ConflictError,
  NotFoundError,
  type ProcessOutcome,
  type ProcessStart,
  type WorkflowMessage,
  type Workflows,
  type WorkflowSignal,
} from '../../api/v1/index.js';
import { DEPLOYED, type Definition } from './definitions/definitions.js';
import { LIMITS } from './limits.js';
import { mayReach, reachableFrom } from './owners.js';
import { deliver } from './run/listeners.js';
import type { Run } from './run/run.js';
import type { WaitingToken } from './run/token.js';
import type { Runner } from './runner.js';
import { checkAgainstForm } from './tasks/check-against-form.js';

type Sent = WorkflowMessage & { readonly kind: 'message' | 'signal' };

/** A receiver that was found may have moved on by the time that it is locked. Then the search is repeated. */
const MAX_SEARCHES = 20;

/** Starts processes and sends to them for one owner, in the ambient transaction. If a method throws, roll back. */
export class OwnerWorkflows implements Workflows {
  constructor(
    private readonly owner: string,
    private readonly runner: Runner,
  ) {}

  /** @param admit Throws if the caller may not start this definition. */
  async start(request: ProcessStart, admit?: (definition: Definition) => void): Promise<ProcessOutcome> {
    const { definitions, forms } = this.runner;
    const point = await definitions.current(request.processDefinitionKey, this.owner);
    admit?.(point.definition);
    const variables = await checkAgainstForm(forms, point.definition.model.startFormKey, request.variables);
    return outcomeOf(
      await this.runner.start({ ...point, variables, businessKey: request.businessKey, onFailure: 'throw' }),
    );
  }

  async sendMessage(message: WorkflowMessage): Promise<{ processInstanceId: string }> {
    const sent = { ...message, kind: 'message' } as const;
    for (let search = 0; search < MAX_SEARCHES; search++) {
      const [processInstanceId, another] = await this.findReceivers(sent, 2);
      if (!processInstanceId) return this.startByMessage(sent);
      if (another) {
        throw new ConflictError(
          `Several instances wait for the message '${sent.name}'. Name one by processInstanceId, businessKey or correlationKey.`,
        );
      }
      if (await this.deliverTo(processInstanceId, sent)) return { processInstanceId };
    }
    throw new ConflictError(`Other senders of the message '${sent.name}' came first each time. Send it again.`);
  }

  async sendSignal({ name, variables }: WorkflowSignal): Promise<{ processInstanceIds: string[] }> {
    const sent = { kind: 'signal', name, variables } as const;
    const receivers = await this.findReceivers(sent, LIMITS.signalReceivers + 1);
    if (receivers.length > LIMITS.signalReceivers) {
      throw new ConflictError(
        `More than ${LIMITS.signalReceivers} instances wait for the signal '${name}'. Use messages.`,
      );
    }
    const processInstanceIds: string[] = [];
    for (const id of receivers) if (await this.deliverTo(id, sent)) processInstanceIds.push(id);
    // The sender of a signal does not know who listens, so it must not fail with one of them.
    for (const point of await this.runner.startEvents.named('signal', name, this.owner)) {
      processInstanceIds.push((await this.runner.start({ ...point, variables, onFailure: 'incident' })).instance.id);
    }
    return { processInstanceIds };
  }

  private async startByMessage(message: WorkflowMessage): Promise<{ processInstanceId: string }> {
    const { name, businessKey, processInstanceId } = message;
    const points = processInstanceId ? [] : await this.runner.startEvents.named('message', name, this.owner);
    const [point, another] = points;
    if (!point) throw new NotFoundError(`No process waits for the message '${name}' with these keys.`);
    if (another) {
      const keys = points.map(({ definition }) => definition.key).join(', ');
      throw new ConflictError(`The message '${name}' starts several processes: ${keys}. Use a signal for that.`);
    }
    const start = point.definition.model.node(point.startId ?? '');
    const formKey = start.kind === 'start' ? start.formKey : undefined;
    const variables = await checkAgainstForm(this.runner.forms, formKey, message.variables);
    const { instance } = await this.runner.start({ ...point, variables, businessKey, onFailure: 'throw' });
    return { processInstanceId: instance.id };
  }

  /** In id order, so that two signals lock them in the same order. */
  private async findReceivers(sent: Sent, limit: number): Promise<string[]> {
    const { database, runsUnderWay } = this.runner;
    const rows = await database.query<{ id: string }>(
      `SELECT DISTINCT instance.id
       FROM ${DEPLOYED} JOIN workflow__wait wait ON wait.definition_id = definition.id
         JOIN workflow__instance instance ON instance.id = wait.instance_id
       WHERE kind = $1 AND wait.name = $2 AND ${reachableFrom('$3')} AND instance.id <> ALL($4)
         AND ($5::uuid IS NULL OR instance.id = $5) AND ($6::text IS NULL OR business_key = $6)
         AND (correlation_key = $7 OR $7::text IS NULL AND (correlation_key IS NULL OR $5 IS NOT NULL OR $6 IS NOT NULL))
       ORDER BY instance.id LIMIT $8`,
      [
        ...[sent.kind, sent.name, this.owner, runsUnderWay.map((run) => run.instance.id)],
        ...[sent.processInstanceId, sent.businessKey, sent.correlationKey, limit],
      ],
    );
    const underWay = runsUnderWay.filter((run) => this.receiversIn(run, sent).length > 0);
    return [...underWay.map((run) => run.instance), ...rows].map(({ id }) => id);
  }

  /** The rule of `findReceivers`, on an instance in memory. */
  private receiversIn(run: Run, { kind, name, processInstanceId, businessKey, correlationKey }: Sent): WaitingToken[] {
    const { instance } = run;
    if ((processInstanceId?.toLowerCase() ?? instance.id) !== instance.id) return [];
    if ((businessKey ?? instance.businessKey) !== instance.businessKey) return [];
    const needsNoKey = correlationKey === undefined && (processInstanceId ?? businessKey) !== undefined;
    const receivers = run.waiting().filter((token) => {
      const { wait } = token;
      if (wait.kind !== kind || wait.name !== name || run.inbox.has(wait.id)) return false;
      const hasKey = wait.kind === 'signal' || needsNoKey || wait.correlationKey === correlationKey;
      return hasKey && mayReach(this.owner, run.definitionOf(token).owner);
    });
    return kind === 'message' ? receivers.slice(0, 1) : receivers;
  }

  private async deliverTo(instanceId: string, sent: Sent): Promise<boolean> {
    const underWay = this.runner.runsUnderWay.find((run) => run.instance.id === instanceId);
    if (underWay) return this.leaveInInbox(underWay, sent);
    return this.runner.resume(instanceId, (run) => {
      const receivers = this.receiversIn(run, sent);
      for (const token of receivers) if (run.tokens.has(token)) deliver(run, token, sent.variables);
      return receivers.length > 0;
    });
  }

  /** The instance is in the midst of the step that sends, and takes the message once that step has succeeded. */
  private leaveInInbox(run: Run, sent: Sent): boolean {
    const receivers = this.receiversIn(run, sent);
    for (const { wait } of receivers) {
      run.inbox.set(wait.id, sent.variables ?? {});
      this.runner.database.afterRollback(() => run.inbox.delete(wait.id));
    }
    return receivers.length > 0;
  }
}

function outcomeOf({ instance, tokens, variables }: Run): ProcessOutcome {
  return {
    processInstanceId: instance.id,
    ended: instance.status !== 'RUNNING',
    variables: variables.visibleTo(tokens.root),
  };
}
