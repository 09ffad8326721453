import type { DatasetPlan } from '../../compile/compile-dataset.js';
import type { Moment } from '../../compile/expression-scope.js';
import { equals, type Environment, type Value } from '../../java/index.js';
import type { Render } from '../render.js';
import { wait, type Task } from '../task.js';
import { NONE, REPORT, type Boundary } from './boundary.js';
import type { Fold } from './calculations.js';
import { RunningTotal } from './running-total.js';

/** Rows as the cursor needs them: `read` puts the current row's fields into the array. */
export interface Rows {
  next(): boolean | Promise<boolean>;
  read(fields: Value[]): void;
  close(): void;
}

/** Something that follows the rows as variables do, such as the data of a chart. */
export interface RowWatcher {
  count(moment: Moment): void;
  cross(boundary: Boundary): void;
}

export const NO_ROWS: Rows = { next: () => false, read() {}, close() {} };

/** Walks a dataset's rows and keeps its fields, variables and groups. */
export class DatasetCursor {
  readonly current: Moment;
  /** The row before, which is what footers show when the current row has ended their group or page. */
  readonly previous: Moment;

  private readonly ahead: Moment;
  private readonly totals: readonly RunningTotal[];
  private readonly neverReset: readonly RunningTotal[];
  private readonly watchers: RowWatcher[] = [];
  private readonly maximumRows: number;
  private candidate: Value[];
  private rowCount = 0;

  constructor(
    readonly plan: DatasetPlan,
    private readonly rows: Rows,
    parameters: Value[],
    environment: Environment,
    private readonly render: Render,
  ) {
    const nulls = (items: readonly unknown[]) => items.map((): Value => null);
    const blank = () => ({
      parameters,
      fields: nulls(plan.design.fields),
      variables: nulls(plan.variables),
      environment,
    });
    this.current = blank();
    this.previous = blank();
    this.ahead = blank();
    this.candidate = nulls(plan.design.fields);
    this.totals = plan.variables.map((variable, index) => new RunningTotal(variable, index));
    this.neverReset = this.totals.filter((_, index) => plan.variables[index]!.resetAt === NONE);
    const maximum = this.parameter('REPORT_MAX_COUNT');
    this.maximumRows = typeof maximum === 'number' ? maximum : Infinity;
  }

  parameter(name: string): Value {
    const index = this.plan.scope.indexOf('parameter', name);
    return index === undefined ? null : this.current.parameters[index]!;
  }

  watch(watcher: RowWatcher): void {
    this.watchers.push(watcher);
  }

  /** Moves to the next row that passes the filter. At the end, the last row stays current. */
  *next(): Task<boolean> {
    while (this.rowCount < this.maximumRows) {
      const pause = this.render.tick();
      if (pause) yield pause;
      const pending = this.rows.next();
      if (!(typeof pending === 'boolean' ? pending : yield* wait(pending))) return false;
      this.rows.read(this.candidate);
      this.ahead.fields = this.candidate;
      if (this.plan.looksAhead) this.foresee();
      if (this.plan.filter && this.plan.filter(this.ahead) !== true) continue;
      this.accept();
      return true;
    }
    return false;
  }

  /** Moves to the next row and counts it, for those who print nothing between the rows of different groups. */
  *advance(): Task<boolean> {
    const isFirst = this.rowCount === 0;
    if (!(yield* this.next())) return false;
    this.cross(isFirst ? REPORT : this.changedGroup());
    this.count();
    return true;
  }

  /** The depth of the outermost group that the current row starts anew. */
  changedGroup(): number | undefined {
    const changed = this.compareKeys();
    if (!changed || !this.plan.looksAhead) return changed;
    // An outer group may break on a variable that counts inner groups, and an inner group has just ended.
    for (const total of this.totals) total.carry(changed);
    this.foresee();
    return this.compareKeys();
  }

  private compareKeys(): number | undefined {
    const keys = this.plan.groupKeys;
    for (let depth = 0; depth < keys.length; depth++) {
      const key = keys[depth]!;
      if (!equals(key(this.previous), key(this.ahead))) return depth;
    }
    return undefined;
  }

  /** The moment as it will be once the current row is counted. */
  foresee(): Moment {
    for (const total of this.totals) total.foresee(this.current, this.ahead);
    return this.ahead;
  }

  count(): void {
    for (const total of this.totals) total.count(this.current);
    for (const watcher of this.watchers) watcher.count(this.current);
  }

  recount(): void {
    for (const total of this.totals) total.recount(this.current);
  }

  /** Called between any two rows, with undefined if there is no boundary. */
  cross(boundary: Boundary | undefined): void {
    if (boundary === undefined) {
      for (const total of this.neverReset) total.refresh(this.current);
      return;
    }
    for (const total of this.totals) total.cross(boundary, this.current, this.previous);
    for (const watcher of this.watchers) watcher.cross(boundary);
  }

  /** Page and column numbers belong to the page, so they are the same whichever row it shows. */
  setNumber(variable: number, value: number): void {
    this.current.variables[variable] = this.previous.variables[variable] = value;
  }

  receive(variable: number, value: Value, fold: Fold): () => void {
    return this.totals[variable]!.receive(value, fold, this.current);
  }

  close(): void {
    this.rows.close();
  }

  private accept(): void {
    const { current, previous } = this;
    const spare = previous.fields;
    previous.fields = current.fields;
    current.fields = this.candidate;
    this.candidate = spare;
    for (let index = 0; index < current.variables.length; index++)
      previous.variables[index] = current.variables[index]!;
    this.rowCount++;
  }
}
