import type { Moment } from '../../compile/expression-scope.js';
import type { FillContext } from '../../fill/fill-context.js';
import type { Value } from '../../java/index.js';
import { linesOf, type AxisPlan, type Line } from './axis.js';
import { Bucket, type Cube } from './cube.js';
import { INHERITED_PARAMETERS, type Meaning } from './names.js';
import { sorterOf } from './order.js';
import type { CrosstabPlan } from './plan.js';

/** Where a cell lies along one axis. */
export interface Coordinate {
  readonly bucket: Bucket;
  readonly count: number | null;
}

/** That of the title, the corner and the no-data cell, in which every variable is null. */
export const NOWHERE: Coordinate = { bucket: new Bucket(), count: null };

/** One evaluation of a crosstab: its rows and columns, and the values that each cell sees. */
export class Figures {
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
  readonly allRows: Coordinate;
  readonly allColumns: Coordinate;
  private readonly moment: Moment;

  constructor(
    private readonly plan: CrosstabPlan,
    private readonly cube: Cube,
    report: Moment,
    context: FillContext,
  ) {
    const parameters = evaluateParameters(plan, report, context);
    this.moment = {
      parameters,
      fields: [],
      variables: plan.variables.map(() => null),
      environment: report.environment,
    };
    this.allRows = { bucket: cube.rows, count: null };
    this.allColumns = { bucket: cube.columns, count: null };
    const lines = (axis: AxisPlan, root: Bucket, momentOf: (at: Coordinate) => Moment) => {
      const sorters = axis.groups.map(({ order }) =>
        sorterOf(order, report, (bucket) => momentOf({ bucket, count: null })),
      );
      return cube.isEmpty ? [] : linesOf(axis, root, sorters);
    };
    this.rows = lines(plan.rows, cube.rows, (row) => this.momentAt(row, this.allColumns));
    this.columns = lines(plan.columns, cube.columns, (column) => this.momentAt(this.allRows, column));
  }

  /** Valid until the next call. */
  momentAt(row: Coordinate, column: Coordinate): Moment {
    const { variables } = this.plan;
    for (let index = 0; index < variables.length; index++)
      this.moment.variables[index] = this.valueOf(variables[index]!.meaning, row, column);
    return this.moment;
  }

  private valueOf(meaning: Meaning, row: Coordinate, column: Coordinate): Value {
    if (row === NOWHERE) return null;
    if (meaning.kind === 'measure') {
      const { index, rowDepth, columnDepth } = meaning;
      const within = ({ bucket }: Coordinate, depth: number) => bucket.path[depth] ?? bucket;
      return this.cube.measure(index, within(row, rowDepth), within(column, columnDepth));
    }
    const { bucket, count } = meaning.axis === 'row' ? row : column;
    return meaning.kind === 'count' ? count : (bucket.path[meaning.depth + 1]?.value ?? null);
  }
}

/** In the order of the names that the cells see. */
function evaluateParameters(plan: CrosstabPlan, report: Moment, { dataset }: FillContext): Value[] {
  const map = plan.parametersMap?.(report);
  const values = new Map<Value, Value>(map instanceof Map ? map : undefined);
  for (const { name, formula } of plan.parameters) if (formula) values.set(name, formula(report));
  values.set('REPORT_PARAMETERS_MAP', values);
  return [
    ...INHERITED_PARAMETERS.map(({ name }) => values.get(name) ?? dataset.parameter(name)),
    ...plan.parameters.map(({ name }) => values.get(name) ?? null),
  ];
}
