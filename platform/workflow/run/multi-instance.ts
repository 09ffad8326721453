import type { Variables } from '../../../api/v1/index.js';
import { ExpressionError, quote } from '../expressions/expression.js';
import { LIMITS } from '../limits.js';
import type { Loop } from '../model/graph.js';
import type { Run } from './run.js';
import type { Token } from './token.js';

const BARE_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

function itemsOf(range: unknown): readonly unknown[] {
  const isCount = (typeof range === 'number' || typeof range === 'string') && /^\d+$/.test(String(range));
  if (!isCount && !Array.isArray(range))
    throw new ExpressionError(`it loops over ${quote(range)}, which is neither a list nor a count`);
  const length = Array.isArray(range) ? range.length : Number(range);
  if (length > LIMITS.iterations)
    throw new ExpressionError(`it would run ${length} times; the limit is ${LIMITS.iterations}`);
  return Array.isArray(range) ? range : Array.from({ length }, (_, index) => index);
}

function localsOf(
  { elementVariable, indexVariable, firstIndex, output }: Loop,
  item: unknown,
  index: number,
): Variables {
  const collected = output?.value.source ?? '';
  return {
    ...(BARE_NAME.test(collected) && { [collected]: null }),
    ...(elementVariable && { [elementVariable]: item }),
    ...(indexVariable && { [indexVariable]: index }),
    loopCounter: firstIndex + index,
  };
}

function countsOf(loop: Loop, total: number, completed: number): Variables {
  const active = loop.isSequential ? Math.min(1, total - completed) : total - completed;
  const counts = { Instances: total, CompletedInstances: completed, ActiveInstances: active };
  const prefix = loop.firstIndex === 0 ? 'nrOf' : 'numberOf';
  return Object.fromEntries(Object.entries(counts).map(([name, count]) => [prefix + name, count]));
}

/** Makes the token the holder of one token for each iteration. */
export async function beginLoop(run: Run, holder: Token, loop: Loop): Promise<void> {
  const items = itemsOf(await run.evaluate(holder, loop.over));
  const collected = loop.output && { [loop.output.target]: items.map(() => null) };
  run.variables.setLocal(holder, { ...countsOf(loop, items.length, 0), ...collected });
  try {
    for (const [index, item] of items.entries()) {
      const wait = loop.isSequential && index > 0 ? ({ kind: 'turn' } as const) : undefined;
      const iteration = run.spawn(holder, holder.nodeId, {
        role: 'iteration',
        round: { index, total: items.length },
        wait,
      });
      run.variables.setLocal(iteration, localsOf(loop, item, index));
    }
  } catch (error) {
    for (const iteration of run.tokens.childrenOf(holder)) run.remove(iteration);
    throw error;
  }
  holder.step = 'finish';
  if (items.length > 0) holder.wait = { kind: 'children' };
}

export async function endIteration(run: Run, iteration: Token): Promise<void> {
  const holder = run.tokens.parentOf(iteration);
  const { loop } = run.nodeOf(holder);
  if (!loop || !iteration.round) throw new Error(`'${holder.nodeId}' is no multi-instance activity.`);
  const { index, total } = iteration.round;
  const others = run.tokens.childrenOf(holder).filter((child) => child.role === 'iteration' && child !== iteration);

  const progress = { ...countsOf(loop, total, total - others.length) };
  if (loop.output) {
    const { target, value } = loop.output;
    const earlier = [holder.variables?.[target]].flat();
    progress[target] = Object.assign(earlier, { [index]: await run.evaluate(iteration, value) });
  }
  const isCutShort = loop.completionCondition && (await run.holds(iteration, loop.completionCondition, progress));
  run.variables.setLocal(holder, progress);
  run.record('LEFT', iteration);
  run.remove(iteration);

  const [next] = others;
  if (next && !isCutShort) return loop.isSequential ? run.proceed(next) : undefined;
  for (const other of others) run.interrupt(other);
  run.proceed(holder);
}
