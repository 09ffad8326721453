import type { Run } from '../run.js';
import type { Token } from '../token.js';

/** One of the tokens that wait at the same gateway for each flow that has brought any, with `token` for its own. */
export function arrivalsBeside(run: Run, token: Token): Map<string | undefined, Token> {
  const siblings = run.tokens.childrenOf(run.tokens.parentOf(token));
  const waiting = siblings.filter((other) => other.nodeId === token.nodeId && other.wait?.kind === 'join');
  return new Map([...waiting, token].map((arrival) => [arrival.flowId, arrival]));
}

/** `token` goes on for all of `arrivals`. */
export function merge(run: Run, token: Token, arrivals: Iterable<Token>): void {
  for (const other of arrivals) if (other !== token) run.remove(other);
  run.complete(token);
}

/** Goes on once every incoming flow has brought a token. Two by one flow do not make up for another. */
export function joinParallel(run: Run, token: Token): void {
  const arrivals = arrivalsBeside(run, token);
  if (arrivals.size < run.modelOf(token).incoming.of(token.nodeId).length) token.wait = { kind: 'join' };
  else merge(run, token, arrivals.values());
}
