import { compileCall } from '../../compile/compile-call.js';
import type { CompileContext } from '../../compile/compile-context.js';
import { compileInnerReport, type ReportPlan } from '../../compile/compile-report.js';
import type { Formula, Moment } from '../../compile/expression-scope.js';
import type { Dataset, Table, TableColumn } from '../../design/index.js';
import { planBasics, type Basics, type ElementPlan, type Space } from '../../fill/elements/element-filler.js';
import { NestedReportFiller, type NestingOptions } from '../../fill/elements/nested-report.js';
import type { FillContext } from '../../fill/fill-context.js';
import { after, wait, type Task, type Work } from '../../fill/task.js';
import type { PrintElement } from '../../print/page.js';
import { allColumns, placeColumns } from './columns.js';
import { reportOf } from './report.js';

/** How many choices of columns stay compiled. */
const KEPT_LAYOUTS = 64;

export async function compile(design: Table, context: CompileContext): Promise<ElementPlan> {
  const basics = planBasics(design, context);
  const options = { call: compileCall(design.run, context), runsToBottom: false, stretches: true };
  const layouts = new Layouts(design, context);
  // With all columns, so that a fault in any of them is found now.
  await layouts.without([]);
  return { design, createFiller: (fill) => new TableFiller(basics, fill, options, layouts) };
}

interface OptionalColumn {
  readonly index: number;
  readonly design: TableColumn;
  readonly printWhen: Formula;
}

/** The table as a compiled report, once for each choice of columns that a render has asked for. */
class Layouts {
  private readonly optional: readonly OptionalColumn[];
  private readonly dataset: Dataset;
  private readonly compiled = new Map<string, ReportPlan>();

  constructor(
    private readonly table: Table,
    private readonly context: CompileContext,
  ) {
    this.dataset = context.subdataset(table.run).design;
    this.optional = allColumns(table.columns).flatMap((design, index) =>
      design.printWhen ? [{ index, design, printWhen: context.scope.compile(design.printWhen) }] : [],
    );
  }

  /** A column's condition sees the report that the table is in, not the table's rows. */
  hiddenAt(moment: Moment): OptionalColumn[] {
    return this.optional.filter(({ printWhen }) => printWhen(moment) !== true);
  }

  without(hidden: readonly OptionalColumn[]): ReportPlan | Promise<ReportPlan | undefined> {
    const key = hidden.map(({ index }) => index).join();
    return this.compiled.get(key) ?? this.compile(key, new Set(hidden.map(({ design }) => design)));
  }

  private async compile(key: string, hidden: ReadonlySet<TableColumn>): Promise<ReportPlan | undefined> {
    const { table, dataset, context } = this;
    const columns = placeColumns(table.columns, hidden);
    if (columns.length === 0) return undefined;
    const plan = await compileInnerReport(reportOf(table, columns, dataset, context.report.design), context);
    if (this.compiled.size >= KEPT_LAYOUTS) this.compiled.clear();
    this.compiled.set(key, plan);
    return plan;
  }
}

class TableFiller extends NestedReportFiller<Table> {
  private width = 0;

  constructor(
    basics: Basics<Table>,
    context: FillContext,
    options: NestingOptions,
    private readonly layouts: Layouts,
  ) {
    super(basics, context, options);
  }

  protected *chooseReport(moment: Moment): Task<ReportPlan | undefined> {
    const plan = yield* wait(this.layouts.without(this.layouts.hiddenAt(moment)));
    this.width = plan?.design.pageWidth ?? 0;
    return plan;
  }

  override print(into: PrintElement[], x: number, y: number): void {
    const elements = this.page?.elements ?? [];
    if (elements.length === 0) return;
    const { style, source } = this.appearance;
    const { leftPadding, rightPadding, topPadding, bottomPadding } = style.box;
    const width = elements.reduce((widest, each) => Math.max(widest, each.x + each.width), this.width);
    const height = elements.reduce((lowest, each) => Math.max(lowest, each.y + each.height), 0);
    into.push({
      kind: 'frame',
      x,
      y,
      width: width + leftPadding + rightPadding,
      height: height + topPadding + bottomPadding,
      style,
      source,
      elements,
    });
  }

  protected override measureContent(room: number, space: Space): Work {
    const { topPadding, bottomPadding } = this.appearance.style.box;
    const padding = topPadding + bottomPadding;
    return after(super.measureContent(room - padding, space), () => {
      this.neededHeight = Math.min(room, this.neededHeight + (this.page?.elements.length ? padding : 0));
      return undefined;
    });
  }
}
