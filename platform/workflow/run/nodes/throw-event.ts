import { BpmnError } from '../../../../api/v1/index.js';
import { ExpressionError } from '../../expressions/expression.js';
import type { Node } from '../../model/graph.js';
import { SEND_PERMISSION } from '../../rights.js';
import type { Run } from '../run.js';
import { closeScopeIfDone, emptyScope } from '../scopes.js';
import type { Token } from '../token.js';
import { actFor } from './service-task.js';

/** A message or signal carries the node's inputs. A message goes to an instance with the sender's business key. */
export async function throwEvent(run: Run, token: Token, { id, name: label, trigger }: Node<'throw'>): Promise<void> {
  if (trigger?.kind === 'error') throw new BpmnError(trigger.code ?? id, label);
  if (!trigger || trigger.kind === 'timer') throw new ExpressionError('it has nothing to throw');
  const definition = run.definitionOf(token);
  await run.options.rights.requireOfUploader(definition, SEND_PERMISSION);
  const workflows = run.options.services.workflowsOf(definition.owner);
  const sent = { name: await run.evaluateName(token, trigger.name), variables: token.variables };
  await actFor(run, token, async () => {
    if (trigger.kind === 'signal') return void (await workflows.sendSignal(sent));
    const correlationKey = trigger.correlationKey && (await run.evaluateName(token, trigger.correlationKey));
    const businessKey = correlationKey ? undefined : (run.instance.businessKey ?? undefined);
    await workflows.sendMessage({ ...sent, correlationKey, businessKey });
  });
  run.complete(token);
}

/** Ends the process or subprocess that holds the event, with all else that goes on in it. */
export function terminate(run: Run, token: Token): void {
  const scope = run.tokens.parentOf(token);
  run.record('LEFT', token);
  run.remove(token);
  emptyScope(run, scope);
  closeScopeIfDone(run, scope);
}
