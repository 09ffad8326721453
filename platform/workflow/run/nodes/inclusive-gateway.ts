import type { Run } from '../run.js';
import type { Token } from '../token.js';
import { arrivalsBeside, merge } from './parallel-gateway.js';

/** Whether it may go on depends on every other token, so it is decided once none of them can move. */
export function joinInclusive(run: Run, token: Token): void {
  if (run.modelOf(token).incoming.of(token.nodeId).length > 1) token.wait = { kind: 'join' };
  else run.complete(token);
}

/** Lets one inclusive gateway go on, and tells whether there was one. */
export function releaseInclusiveJoin(run: Run): boolean {
  const checked = new Set<string>();
  for (const token of run.tokens.all()) {
    const gateway = `${token.parent} ${token.nodeId}`;
    if (token.wait?.kind !== 'join' || run.nodeOf(token).kind !== 'inclusive' || checked.has(gateway)) continue;
    checked.add(gateway);
    const arrivals = arrivalsBeside(run, token);
    if (expectsMore(run, token, arrivals)) continue;
    merge(run, token, arrivals.values());
    return true;
  }
  return false;
}

/** BPMN's rule: wait for a token that can still reach an empty flow, unless it can also reach one that is filled. */
function expectsMore(run: Run, token: Token, arrivals: ReadonlyMap<string | undefined, Token>): boolean {
  const model = run.modelOf(token);
  const gatewayId = token.nodeId;
  const flows = model.incoming.of(gatewayId);
  const beforeEmpty = model.upstreamOf(
    gatewayId,
    flows.filter((flow) => !arrivals.has(flow.id)),
  );
  const beforeFilled = model.upstreamOf(
    gatewayId,
    flows.filter((flow) => arrivals.has(flow.id)),
  );
  return run.tokens.childrenOf(run.tokens.parentOf(token)).some(({ role, nodeId, flowId }) => {
    if (nodeId === gatewayId) return !arrivals.has(flowId);
    return role === 'node' && beforeEmpty.has(nodeId) && !beforeFilled.has(nodeId);
  });
}
