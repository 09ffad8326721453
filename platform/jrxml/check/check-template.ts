import { compileReport, type ReportPlan } from '../compile/compile-report.js';
import { describeFault, Faults, ReportError, type Place, type WarningKind } from '../faults.js';
import { openTemplate, type CompileOptions, type Template, type TemplateSource } from '../template.js';
import { checkFiles } from './check-files.js';
import { checkFonts } from './check-fonts.js';
import { checkQueries, checkSqlOf } from './check-queries.js';
import { checkTextBoxes } from './check-text-boxes.js';

export interface Finding {
  /** An error makes a render fail. After a warning it goes on, but the document may differ. */
  readonly severity: 'error' | 'warning';
  readonly kind: WarningKind | ReportError['kind'];
  readonly message: string;
  readonly reason: string;
  readonly place: Place;
}

function inReadingOrder({ place: left }: Finding, { place: right }: Finding): number {
  return (left.file ?? '').localeCompare(right.file ?? '') || (left.line ?? 0) - (right.line ?? 0);
}

/** Lists everything in a template that would fail or be substituted, without stopping at the first. */
export async function check(source: TemplateSource, options: CompileOptions = {}): Promise<Finding[]> {
  return (await examine(source, options)).findings;
}

/** The findings, with as much of the template as could be read and compiled. */
export async function examine(source: TemplateSource, options: CompileOptions) {
  let template: Template | undefined;
  let plan: ReportPlan | undefined;
  const findings = new Map<string, Finding>();
  const add = (severity: Finding['severity'], { kind, reason, place }: Omit<Finding, 'severity'>) => {
    const message = describeFault(reason, place);
    if (severity === 'error' || !findings.has(message))
      findings.set(message, { severity, kind, message, reason, place });
  };
  const faults = new Faults({
    onWarning: (warning) => add('warning', warning),
    onError: (error) => add('error', error),
  });
  try {
    template = await openTemplate(source, options, faults);
    checkQueries(template.design, faults);
    checkFonts(template);
    await checkFiles(template);
    await checkTextBoxes(template);
    plan = await compileReport(template.design, template);
    for (const subreport of plan.library.designs) checkSqlOf(subreport, faults);
  } catch (error) {
    if (!(error instanceof ReportError)) throw error;
    faults.fail(error);
  }
  return { findings: [...findings.values()].sort(inReadingOrder), template, plan };
}
