import { ExpressionError } from '../expressions/expression.js';
import type { Flow } from '../model/graph.js';
import type { Run } from './run.js';
import { closeScopeIfDone } from './scopes.js';
import type { Token } from './token.js';

/** Replaces a token that has finished its node by one for each flow that it takes. */
export async function takeFlows(run: Run, token: Token): Promise<void> {
  const flows = await chooseFlows(run, token);
  const scope = run.tokens.parentOf(token);
  run.record('LEFT', token, { flowIds: flows.map((flow) => flow.id) });
  run.remove(token);
  for (const flow of flows) run.spawn(scope, flow.target, { flowId: flow.id });
  closeScopeIfDone(run, scope);
}

async function chooseFlows(run: Run, token: Token): Promise<readonly Flow[]> {
  const { id, kind } = run.nodeOf(token);
  const flows = run.modelOf(token).outgoing.of(id);
  if (kind === 'parallel' || flows.length === 0) return flows;

  const chosen: Flow[] = [];
  for (const flow of flows.filter(({ isDefault }) => !isDefault)) {
    if (!flow.condition || (await run.holds(token, flow.condition))) chosen.push(flow);
    if (kind === 'exclusive' && chosen.length > 0) break;
  }
  if (chosen.length > 0) return chosen;
  const fallback = flows.find(({ isDefault }) => isDefault);
  if (!fallback) throw new ExpressionError('no condition is true, and there is no default flow');
  return [fallback];
}
