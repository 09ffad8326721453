import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError, type Variables } from '../../../api/v1/index.js';
import { Database } from '../../persistence/database.js';
import { storableText } from '../run/history.js';
import type { Run } from '../run/run.js';
import { emptyScope } from '../run/scopes.js';
import type { Token } from '../run/token.js';
import { Runner } from '../runner.js';

/** What an operator does to an instance. */
@Injectable()
export class OperateInstances {
  constructor(
    private readonly database: Database,
    private readonly runner: Runner,
  ) {}

  cancel(id: string, reason?: string): Promise<void> {
    return this.runner.resume(id, (run) => {
      const root = rootOfRunning(run);
      emptyScope(run, root);
      run.instance.status = 'CANCELLED';
      run.record('CANCELLED', root, { detail: reason });
    });
  }

  setVariables(id: string, variables: Variables = {}): Promise<void> {
    return this.runner.resume(id, (run) => setByHand(run, rootOfRunning(run), variables));
  }

  /** Resolves to the id of the instance. If the step fails again, there is a new incident. */
  async retry(incidentId: string, variables: Variables = {}): Promise<string> {
    const [row] = await this.database.query<{ instanceId: string }>(
      `SELECT instance_id AS "instanceId" FROM workflow__wait WHERE id = $1 AND kind = 'incident'`,
      [incidentId],
    );
    if (!row) throw new NotFoundError(`There is no open incident with the id ${incidentId}.`);
    await this.runner.resume(row.instanceId, (run) => {
      const token = run.waiting().find(({ wait }) => wait.id === incidentId);
      if (!token) throw new ConflictError('The incident has just been dealt with.');
      setByHand(run, token, variables);
      run.record('RETRIED', token);
      run.proceed(token);
    });
    return row.instanceId;
  }
}

function rootOfRunning({ instance, tokens }: Run): Token {
  if (instance.status !== 'RUNNING') throw new ConflictError(`The instance is already ${instance.status}.`);
  return tokens.root;
}

function setByHand(run: Run, token: Token, variables: Variables): void {
  const names = Object.keys(variables);
  run.variables.set(token, variables);
  if (names.length > 0) run.record('VARIABLES_SET', token, { detail: storableText(names.join(', ')) });
}
