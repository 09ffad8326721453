import { listenFor } from '../listeners.js';
import type { Run } from '../run.js';
import type { Token } from '../token.js';

/** Listens for every event after the gateway. The first to come removes the gateway's token, and so the others. */
export function awaitFirstEvent(run: Run, gateway: Token): void {
  const model = run.modelOf(gateway);
  const events = model.outgoing.of(gateway.nodeId).map((flow) => model.node(flow.target));
  gateway.wait = { kind: 'children' };
  listenFor(run, gateway, events);
}
