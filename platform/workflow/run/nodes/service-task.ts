import type { Variables, WorkflowTask } from '../../../../api/v1/index.js';
import { currentCall, runInCall } from '../../../context/call-context.js';
import { isRecord, quote } from '../../expressions/expression.js';
import type { Node } from '../../model/graph.js';
import { USE_HANDLER_PERMISSION } from '../../rights.js';
import { applyMappings } from '../apply-mappings.js';
import { catchersAround } from '../catch-error.js';
import type { Run } from '../run.js';
import type { Token } from '../token.js';

/** Runs work that touches the database with the token's rights, so that it leaves no trace if it fails. */
export async function actFor<Result>(run: Run, token: Token, work: () => Promise<Result>): Promise<Result> {
  const { services, rights, onFailure } = run.options;
  const call = await rights.callWithin(run.tokens.ancestry(token).map((scope) => run.definitionOf(scope)));
  // Where a failure ends the whole run, the caller undoes it, and the two statements of a savepoint are spared.
  const isSurvivable = onFailure === 'incident' || catchersAround(run, token).length > 0;
  return runInCall(call, () => (isSurvivable ? services.database.savepoint(work) : work()));
}

export async function callHandler(run: Run, token: Token, node: Node<'service'>): Promise<void> {
  const definition = run.definitionOf(token);
  const { services, rights } = run.options;
  const handler = services.handlers.find(node.handlerKeys, definition);
  await rights.requireOfUploader(definition, handler.permission ?? USE_HANDLER_PERMISSION);
  const task: WorkflowTask = structuredClone({
    variables: run.variables.visibleTo(token),
    fields: await applyMappings(run, token, node.fields),
    processInstanceId: run.instance.id,
    processDefinitionKey: definition.key,
    activityId: node.id,
    businessKey: run.instance.businessKey,
  });
  // A result that cannot be kept undoes the handler's work, and work that is undone must not complete the token.
  const complete = await actFor(run, token, async () => {
    const { principal, locale, correlationId } = currentCall();
    const result: unknown = await handler.execute(task, { principal, locale, correlationId });
    return run.planCompletion(
      token,
      node.resultVariable ? { [node.resultVariable]: result ?? null } : toVariables(result, handler.key),
    );
  });
  complete();
}

function toVariables(result: unknown, handlerKey: string): Variables {
  if (result === undefined || result === null) return {};
  if (isRecord(result) && !(result instanceof Uint8Array || result instanceof Date)) return result;
  throw new TypeError(
    `The handler '${handlerKey}' must return an object of variables or nothing, not ${quote(result)}.`,
  );
}

export async function assignVariable(run: Run, token: Token, { assignment }: Node<'assign'>): Promise<void> {
  run.complete(token, await applyMappings(run, token, [assignment]));
}
