import { compileCall } from '../../compile/compile-call.js';
import type { CompileContext } from '../../compile/compile-context.js';
import type { ExpressionScope, Formula, Moment } from '../../compile/expression-scope.js';
import type { ElementDataset } from '../../design/index.js';
import type { FillContext } from '../fill-context.js';
import type { Task, Work } from '../task.js';
import { boundaryOf, crosses, NONE, type Boundary } from './boundary.js';
import { Call } from './call.js';
import type { RowWatcher } from './dataset-cursor.js';

/** Builds the data of a chart or crosstab. `read` is called for every row, `add` only for those that count. */
export interface Collector<Item> {
  read(moment: Moment): Item;
  add(item: Item): void;
  reset(): void;
}

/** Brings the collector up to date. Call it when the element is evaluated, before using the data. */
export type Gather = (moment: Moment) => Work;

export interface GatheringPlan {
  /** The scope of the expressions that `read` evaluates. */
  readonly scope: ExpressionScope;
  /** Call this when the element's filler is made, so that no row is missed. */
  start<Item>(collector: Collector<Item>, context: FillContext): Gather;
}

interface Rules {
  readonly resetAt: Boundary;
  readonly addAt: Boundary;
  readonly addWhen: Formula | undefined;
}

/** Plans how an element gathers data: from the report's rows as they pass, or from a dataset run of its own. */
export function planGathering(design: ElementDataset, context: CompileContext): GatheringPlan {
  const dataset = design.run ? context.subdataset(design.run) : context.dataset;
  const call = design.run && compileCall(design.run, context);
  const rules: Rules = {
    resetAt: boundaryOf(design.resetType, design.resetGroup, dataset.design),
    addAt: boundaryOf(design.incrementType, design.incrementGroup, dataset.design),
    addWhen: dataset.scope.optional(design.incrementWhen),
  };
  return {
    scope: dataset.scope,
    start(collector, fill) {
      const gatherer = new Gatherer(rules, collector);
      if (!call) {
        fill.dataset.watch(gatherer);
        return () => void gatherer.flush();
      }
      const run = new Call(call, fill);
      return function* (moment): Task {
        run.evaluate(moment);
        const cursor = yield* run.openSubdataset(dataset);
        collector.reset();
        cursor.watch(gatherer);
        while (yield* cursor.advance());
        gatherer.flush();
        run.finish();
        // The band may be evaluated again on the next page, with the same data source.
        fill.band.onRewind(() => run.rewind());
      };
    },
  };
}

class Gatherer<Item> implements RowWatcher {
  private pending: { readonly item: Item } | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly collector: Collector<Item>,
  ) {}

  count(moment: Moment): void {
    const { addWhen, addAt } = this.rules;
    this.pending = !addWhen || addWhen(moment) === true ? { item: this.collector.read(moment) } : undefined;
    if (addAt === NONE) this.flush();
  }

  cross(boundary: Boundary): void {
    if (crosses(boundary, this.rules.addAt)) this.flush();
    if (crosses(boundary, this.rules.resetAt)) {
      this.pending = undefined;
      this.collector.reset();
    }
  }

  flush(): void {
    if (this.pending) this.collector.add(this.pending.item);
    this.pending = undefined;
  }
}
