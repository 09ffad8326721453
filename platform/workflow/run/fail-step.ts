import { ConflictError, ValidationError } from '../../../api/v1/index.js';
import { isOutage, OUTAGE_DELAY_SECONDS } from '../../background/outage.js';
import { DatabaseUnavailableError, isWorthRetrying } from '../../persistence/database-errors.js';
import { ExpressionError } from '../expressions/expression.js';
import { MissingHandlerError } from '../handler-registry.js';
import { catchError, isBpmnError } from './catch-error.js';
import { storableText } from './history.js';
import type { Run } from './run.js';
import type { Token } from './token.js';

/** Sends a step's error to the model's error event, or to the caller, or makes an incident of it. */
export function failStep(run: Run, token: Token, error: unknown): void {
  // These are the transaction's trouble, not the process's: all of it is run again.
  if (isWorthRetrying(error) || error instanceof DatabaseUnavailableError) throw error;
  if (isBpmnError(error) && catchError(run, token, error)) return;

  const failure = explain(error, `Process '${run.modelOf(token).graph.key}', at '${token.nodeId}'`);
  if (run.options.onFailure === 'throw') throw failure;
  const message = storableText(failure instanceof Error ? failure.message : String(failure));
  const awaitedHandlers = error instanceof MissingHandlerError ? error.keys : undefined;
  const dueAt = isOutage(error) ? run.now + OUTAGE_DELAY_SECONDS * 1000 : undefined;
  run.suspend(token, { kind: 'incident', message, awaitedHandlers, dueAt });
  run.record('INCIDENT', token, { detail: message });
}

function explain(error: unknown, place: string): unknown {
  if (error instanceof ExpressionError) return new ValidationError(`${place}: ${error.message}`);
  if (isBpmnError(error))
    return new ConflictError(`${place}: no event catches the error '${error.code}' (${error.message})`);
  return error;
}
