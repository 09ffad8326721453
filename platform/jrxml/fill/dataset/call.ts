import type { CallPlan } from '../../compile/compile-call.js';
import type { DatasetPlan } from '../../compile/compile-dataset.js';
import type { Moment } from '../../compile/expression-scope.js';
import { DataSource } from '../../data/data-source.js';
import { EmptyDataSource } from '../../data/empty-data-source.js';
import { FillError } from '../../faults.js';
import type { FillContext } from '../fill-context.js';
import type { Task } from '../task.js';
import type { DatasetCursor } from './dataset-cursor.js';
import { openDataset, type Arguments } from './open-dataset.js';

/** These describe the caller's own run, so a map of the caller's parameters does not pass them on. */
const NOT_PASSED_ON = ['REPORT_DATA_SOURCE', 'REPORT_MAX_COUNT', 'REPORT_RESOURCE_BUNDLE', 'IS_IGNORE_PAGINATION'];

/** One element's runs of a subreport or subdataset: evaluate, open, walk the rows, finish; or rewind and open again. */
export class Call {
  private values: Arguments = new Map();
  private cursor: DatasetCursor | undefined;
  private readonly undoReturns: (() => void)[] = [];

  constructor(
    private readonly plan: CallPlan,
    private readonly context: Pick<FillContext, 'dataset' | 'render'>,
  ) {}

  evaluate(moment: Moment): void {
    const map = this.plan.parametersMap?.(moment);
    const values: Arguments = new Map(map instanceof Map ? map : undefined);
    for (const name of NOT_PASSED_ON) values.delete(name);
    for (const { name, formula } of this.plan.parameters) values.set(name, formula(moment));
    if (!values.get('REPORT_LOCALE')) values.set('REPORT_LOCALE', moment.environment.locale);
    if (!values.get('REPORT_TIME_ZONE')) values.set('REPORT_TIME_ZONE', moment.environment.timeZone);
    // A data source expression rules out the query, even when it gives null.
    const source = values.get('REPORT_DATA_SOURCE') ?? (this.plan.design.dataSource ? new EmptyDataSource(0) : null);
    values.set('REPORT_DATA_SOURCE', this.context.render.data.toDataSource(source, this.plan.design));
    this.values = values;
    this.cursor = undefined;
    this.undoReturns.length = 0;
  }

  /** Adds a parameter that the template does not pass itself. */
  pass(name: string, value: DataSource): void {
    this.values.set(name, value);
  }

  *open(dataset: DatasetPlan): Task<DatasetCursor> {
    this.cursor = yield* openDataset(dataset, new Map(this.values), this.context.render);
    return this.cursor;
  }

  /** Opens a dataset of the caller's own report, which speaks through the caller's resource bundle if it has none. */
  openSubdataset(dataset: DatasetPlan): Task<DatasetCursor> {
    if (!dataset.design.resourceBundle && !this.values.get('REPORT_RESOURCE_BUNDLE')) {
      this.values.set('REPORT_RESOURCE_BUNDLE', this.context.dataset.parameter('REPORT_RESOURCE_BUNDLE'));
    }
    return this.open(dataset);
  }

  /** Closes the rows and copies the return values to the caller's variables. */
  finish(): void {
    const cursor = this.cursor!;
    cursor.close();
    for (const { design, toVariable, fold } of this.plan.returns) {
      const from = cursor.plan.scope.indexOf('variable', design.fromVariable ?? '');
      if (from === undefined) {
        throw new FillError(`'${cursor.plan.design.name}' has no variable '${design.fromVariable}' to return`, design);
      }
      this.undoReturns.push(this.context.dataset.receive(toVariable, cursor.current.variables[from]!, fold));
    }
  }

  /** Takes back a run whose output was dropped. */
  rewind(): void {
    while (this.undoReturns.length > 0) this.undoReturns.pop()!();
    this.restart();
  }

  /** Makes the rows ready to be read again. */
  restart(): void {
    if (!this.cursor) return;
    this.cursor.close();
    this.cursor = undefined;
    const source = this.values.get('REPORT_DATA_SOURCE');
    if (source instanceof DataSource) source.moveFirst();
  }
}
