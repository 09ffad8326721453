import type { VariablePlan } from '../../compile/compile-dataset.js';
import type { Moment } from '../../compile/expression-scope.js';
import { FillError } from '../../faults.js';
import { JavaException, type Value } from '../../java/index.js';
import { COLUMN, crosses, NONE, PAGE, type Boundary } from './boundary.js';
import type { Fold } from './calculations.js';

/** The state of one variable. Its value lives in the moments, at `index`. */
export class RunningTotal {
  /** What the next row is added to. It lags behind `latest` if the variable has an increment type. */
  private carried: unknown = undefined;
  private latest: unknown = undefined;
  private beforeRow: unknown = undefined;
  /** The tally of values that subreports returned, for calculations that can't go on from their result. */
  private returned: unknown = undefined;
  private isUntouched = true;

  constructor(
    private readonly plan: VariablePlan,
    private readonly index: number,
  ) {}

  count(moment: Moment): void {
    const { fold, input, carryAt } = this.plan;
    this.isUntouched = false;
    if (!fold) return;
    this.beforeRow = this.carried;
    this.latest = this.add(fold, this.carried, input(moment));
    moment.variables[this.index] = fold.result(this.latest);
    if (carryAt === NONE) this.carried = this.latest;
  }

  /** Counts the current row again, after a page or column break has reset some of the variables. */
  recount(moment: Moment): void {
    this.carried = this.beforeRow;
    this.count(moment);
  }

  /** Works out what counting the row would give, without counting it. */
  foresee(current: Moment, ahead: Moment): void {
    const { fold, input } = this.plan;
    ahead.variables[this.index] = fold
      ? fold.result(this.add(fold, this.carried, input(ahead)))
      : current.variables[this.index]!;
  }

  carry(boundary: Boundary): void {
    const { carryAt } = this.plan;
    if (carryAt !== NONE && crosses(boundary, carryAt)) this.carried = this.beforeRow = this.latest;
  }

  cross(boundary: Boundary, moment: Moment, previous: Moment): void {
    const { initial, resetAt } = this.plan;
    this.carry(boundary);
    if (resetAt === NONE) {
      this.refresh(moment);
    } else if (crosses(boundary, resetAt)) {
      moment.variables[this.index] = initial(moment);
      // The footer of the row before may yet be printed on the new page.
      if (boundary === PAGE || boundary === COLUMN) previous.variables[this.index] = moment.variables[this.index]!;
      this.carried = this.latest = this.beforeRow = this.returned = undefined;
      this.isUntouched = true;
    }
  }

  /** A variable that is never reset instead starts each row from its expression's own value. */
  refresh(moment: Moment): void {
    const value = this.plan.input(moment);
    moment.variables[this.index] = value;
    this.carried = this.latest = this.plan.fold?.resume?.(value);
  }

  /** Takes in a value that a subreport, dataset run or band returns. The result undoes that. */
  receive(value: Value, fold: Fold, moment: Moment): () => void {
    const { carried, latest, returned, isUntouched } = this;
    const before = moment.variables[this.index]!;
    const tally = isUntouched ? undefined : fold.resume ? fold.resume(before) : returned;
    this.returned = this.add(fold, tally, value);
    const result = fold.result(this.returned);
    moment.variables[this.index] = result;
    if (this.plan.fold?.resume) this.carried = this.latest = this.plan.fold.resume(result);
    this.isUntouched = false;
    return () => {
      if (this.isUntouched) return;
      Object.assign(this, { carried, latest, returned, isUntouched });
      moment.variables[this.index] = before;
    };
  }

  private add(fold: Fold, tally: unknown, input: Value): unknown {
    try {
      return fold.add(tally, input);
    } catch (error) {
      if (!(error instanceof JavaException)) throw error;
      const { design } = this.plan;
      throw new FillError(`cannot calculate the variable '${design.name}': ${error.message}`, design, { cause: error });
    }
  }
}
