import type { Variables } from '../../../../api/v1/index.js';
import { START_PERMISSION } from '../../rights.js';
import type { Node, Passing } from '../../model/graph.js';
import { applyMappings } from '../apply-mappings.js';
import type { Run } from '../run.js';
import type { Token } from '../token.js';

async function passedBy(run: Run, token: Token, { all, mappings }: Passing): Promise<Variables> {
  return { ...(all && run.variables.visibleTo(token)), ...(await applyMappings(run, token, mappings)) };
}

/** The called process runs inside its caller's instance, so one lock, one history and one cancelling cover both. */
export async function callProcess(run: Run, token: Token, node: Node<'call'>): Promise<void> {
  const caller = run.definitionOf(token);
  const { services, rights } = run.options;
  await rights.requireOfUploader(caller, START_PERMISSION);
  const { definition } = await services.definitions.current(
    await run.evaluateName(token, node.processKey),
    caller.owner,
  );
  const variables = await passedBy(run, token, node.passIn);
  run.use(definition);
  const process = run.spawn(token, definition.key, { role: 'process', definitionId: definition.id, step: 'execute' });
  try {
    run.variables.setLocal(process, variables);
  } catch (error) {
    run.remove(process);
    throw error;
  }
  token.wait = { kind: 'children' };
}

/** A process has no token left: it returns to its caller, or the instance is complete. */
export async function leaveProcess(run: Run, process: Token): Promise<void> {
  if (process === run.tokens.root) {
    run.instance.status = 'COMPLETED';
    return run.record('COMPLETED', process);
  }
  const caller = run.tokens.parentOf(process);
  const node = run.nodeOf(caller);
  run.complete(caller, node.kind === 'call' ? await passedBy(run, process, node.passOut) : {});
  run.remove(process);
}
