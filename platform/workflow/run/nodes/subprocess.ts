import { listenFor } from '../listeners.js';
import type { Run } from '../run.js';
import type { Token } from '../token.js';

/** Starts what is inside a process or a subprocess. The token waits until all of it has ended. */
export function openScope(run: Run, scope: Token): void {
  const model = run.modelOf(scope);
  const startId = scope.startId ?? model.plainStart(scope.nodeId)?.id;
  if (!startId) return run.complete(scope);
  scope.wait = { kind: 'children' };
  listenFor(run, scope, model.eventStarts.of(scope.nodeId));
  run.spawn(scope, startId);
}
