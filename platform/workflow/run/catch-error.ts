import type { BpmnError } from '../../../api/v1/index.js';
import type { ErrorTrigger, Node } from '../model/graph.js';
import { storableText } from './history.js';
import { fireEvent } from './listeners.js';
import type { Run } from './run.js';
import type { Token } from './token.js';

interface Catcher {
  readonly host: Token;
  readonly event: Node;
  readonly trigger: ErrorTrigger;
}

/** By its name, as an error from the sandbox has lost its class. */
export function isBpmnError(error: unknown): error is BpmnError {
  return error instanceof Error && error.name === 'BpmnError' && 'code' in error && typeof error.code === 'string';
}

/** The error events around a token, nearest first. At one level, those with a code come before a catch-all. */
export function catchersAround(run: Run, token: Token): Catcher[] {
  const ancestry = run.tokens.ancestry(token);
  return ancestry.flatMap((host, level) => {
    const model = run.modelOf(host);
    const inner = ancestry[level - 1];
    const starts = inner && mayStartEventSubprocess(run, inner) ? model.eventStarts.of(host.nodeId) : [];
    const boundaries = host.role === 'node' ? model.boundaries.of(host.nodeId) : [];
    return [starts, boundaries].flatMap((events) =>
      events
        .flatMap((event) => (event.trigger?.kind === 'error' ? [{ host, event, trigger: event.trigger }] : []))
        .sort((left, right) => Number(!left.trigger.code) - Number(!right.trigger.code)),
    );
  });
}

/** What an event subprocess throws goes past the event subprocesses of its scope, or it could catch its own error. */
function mayStartEventSubprocess(run: Run, thrower: Token): boolean {
  if (thrower.role !== 'node') return false;
  const node = run.nodeOf(thrower);
  return !(node.kind === 'subprocess' && node.isTriggeredByEvent);
}

/** Whether an event caught the error. */
export function catchError(run: Run, token: Token, { code, message }: BpmnError): boolean {
  const catcher = catchersAround(run, token).find(({ trigger }) => (trigger.code ?? code) === code);
  if (!catcher) return false;
  const { codeVariable, messageVariable } = catcher.trigger;
  fireEvent(run, catcher.host, catcher.event, {
    ...(codeVariable && { [codeVariable]: storableText(code) }),
    ...(messageVariable && { [messageVariable]: storableText(message) }),
  });
  return true;
}
