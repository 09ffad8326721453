import type { Run } from './run.js';
import type { Token } from './token.js';

/** Ends all that goes on inside a process or subprocess. Its own boundary events are still listened for. */
export function emptyScope(run: Run, scope: Token): void {
  for (const child of run.tokens.childrenOf(scope)) {
    if (child.role !== 'listener' || run.nodeOf(child).kind !== 'boundary') run.interrupt(child);
  }
}

export function closeScopeIfDone(run: Run, scope: Token): void {
  if (run.tokens.findChild(scope, (child) => child.role !== 'listener')) return;
  emptyScope(run, scope);
  run.proceed(scope, scope.role === 'process' ? 'leave' : 'finish');
}
