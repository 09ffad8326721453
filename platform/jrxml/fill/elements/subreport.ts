import { compileCall } from '../../compile/compile-call.js';
import type { CompileContext } from '../../compile/compile-context.js';
import type { ReportPlan } from '../../compile/compile-report.js';
import type { Formula, Moment } from '../../compile/expression-scope.js';
import { locationOf } from '../../compile/location.js';
import type { Subreport } from '../../design/index.js';
import { FillError } from '../../faults.js';
import type { FillContext } from '../fill-context.js';
import { wait, type Task } from '../task.js';
import { planBasics, type Basics, type ElementPlan } from './element-filler.js';
import { NestedReportFiller, type NestingOptions } from './nested-report.js';

export function planSubreport(design: Subreport, context: CompileContext): ElementPlan {
  const basics = planBasics(design, context);
  const report = context.scope.compile(design.expression);
  const options = {
    call: compileCall(design, context),
    runsToBottom: design.runToBottom,
    stretches: design.overflowType === 'Stretch',
  };
  context.report.library.expect(design.expression, context.scope);
  return { design, createFiller: (fill) => new SubreportFiller(basics, fill, options, report) };
}

class SubreportFiller extends NestedReportFiller<Subreport> {
  constructor(
    basics: Basics<Subreport>,
    context: FillContext,
    options: NestingOptions,
    private readonly report: Formula,
  ) {
    super(basics, context, options);
  }

  protected *chooseReport(moment: Moment): Task<ReportPlan | undefined> {
    const { library, faults } = this.context.render;
    const location = locationOf(this.report(moment), this.design);
    if (location === undefined) return undefined;
    const plan = yield* wait(library.find(location, this.design, faults));
    if (plan.book)
      throw new FillError(`'${plan.design.name}' is a report book, which cannot be a subreport`, this.design);
    return plan;
  }
}
