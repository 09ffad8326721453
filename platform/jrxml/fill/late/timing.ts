import { MASTER_CURRENT_PAGE, MASTER_TOTAL_PAGES } from '../../compile/built-in-names.js';
import type { CompileContext } from '../../compile/compile-context.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { Evaluated, Expression } from '../../design/index.js';
import { boundaryOf, NONE, type Boundary } from '../dataset/boundary.js';
import type { FillContext } from '../fill-context.js';
import type { Action } from './agenda.js';
import type { Slot } from './placeholder.js';

type Time = Boundary | 'band' | 'master';

/** When a late element is evaluated: all at one time, or (`Auto`) each variable at the time when it is complete. */
export type Timing =
  | { readonly kind: 'once'; readonly isShared: boolean; readonly time: Time }
  | { readonly kind: 'auto'; readonly isShared: false; readonly variables: ReadonlyMap<Time, readonly number[]> };

export function planTiming(
  { evaluationTime, evaluationGroup }: Evaluated,
  expressions: readonly (Expression | undefined)[],
  context: CompileContext,
): Timing | undefined {
  switch (evaluationTime) {
    case 'Now':
      return undefined;
    case 'Auto': {
      const variables = variablesByTime(expressions, context);
      return variables.size > 0 ? { kind: 'auto', isShared: false, variables } : undefined;
    }
    case 'Band':
      return { kind: 'once', isShared: true, time: 'band' };
    case 'Master':
      return { kind: 'once', isShared: false, time: 'master' };
    default:
      return {
        kind: 'once',
        isShared: true,
        time: boundaryOf(evaluationTime, evaluationGroup, context.dataset.design),
      };
  }
}

function variablesByTime(expressions: readonly (Expression | undefined)[], context: CompileContext) {
  const { scope, variables } = context.dataset;
  const byTime = new Map<Time, number[]>();
  if (scope !== context.scope) return byTime;
  for (const { kind, name } of expressions.flatMap((expression) => scope.referencesOf(expression))) {
    if (kind !== 'variable') continue;
    const index = scope.indexOf(kind, name)!;
    const { design, resetAt } = variables[index]!;
    const isReturned = design.calculation === 'System' && resetAt === NONE;
    const time = design.resetType === 'Master' ? 'master' : isReturned ? 'band' : resetAt;
    if (time !== NONE) byTime.set(time, [...(byTime.get(time) ?? []), index]);
  }
  return byTime;
}

/** Arranges for `settle` to be called with the values that the timing asks for. */
export function schedule(timing: Timing, slot: Slot, now: Moment, context: FillContext, settle: Action): void {
  if (timing.kind === 'once') return waitFor(timing.time, slot, context, settle);
  const gathered = { ...now, fields: [...now.fields], variables: [...now.variables] };
  let outstanding = timing.variables.size;
  for (const [time, indexes] of timing.variables) {
    waitFor(time, slot, context, (moment) => {
      for (const index of indexes) gathered.variables[index] = moment.variables[index]!;
      return --outstanding === 0 ? settle(gathered) : undefined;
    });
  }
}

function waitFor(time: Time, slot: Slot, { agenda, band, render, dataset }: FillContext, action: Action): void {
  if (time === 'band') band.whenComplete.push(action);
  else if (time !== 'master') agenda.add(time, action);
  else {
    render.atEnd.push((pageCount) => {
      dataset.setNumber(MASTER_CURRENT_PAGE, slot.sentOnPage ?? pageCount);
      dataset.setNumber(MASTER_TOTAL_PAGES, pageCount);
      return action(dataset.current);
    });
  }
}
