import type { Part, ReportDesign, Section } from '../design/index.js';
import { boundaryOf, type Boundary } from '../fill/dataset/boundary.js';
import type { GroupBands } from './compile-bands.js';
import { compileCall, type CallPlan } from './compile-call.js';
import type { CompileContext } from './compile-context.js';
import type { Formula } from './expression-scope.js';

export interface PartPlan {
  readonly design: Part;
  readonly printWhen: Formula | undefined;
  readonly name: Formula | undefined;
  readonly report: Formula;
  readonly call: CallPlan;
  /** Absent for a part that is filled as soon as it is reached. */
  readonly waitsFor: Boundary | undefined;
}

export interface BookPlan {
  readonly detail: readonly PartPlan[];
  readonly groups: readonly GroupBands<PartPlan>[];
}

export function compileBook({ detail, mainDataset }: ReportDesign, context: CompileContext): BookPlan {
  const partsOf = ({ parts }: Section) => parts.map((part) => compilePart(part, context));
  return {
    detail: partsOf(detail),
    groups: mainDataset.groups.map((design) => ({
      design,
      header: partsOf(design.header),
      footer: partsOf(design.footer),
    })),
  };
}

function compilePart(design: Part, context: CompileContext): PartPlan {
  const { scope, dataset, report } = context;
  const { evaluationTime, evaluationGroup } = design;
  report.library.expect(design.expression, scope);
  return {
    design,
    printWhen: scope.optional(design.printWhen),
    name: scope.optional(design.name),
    report: scope.compile(design.expression),
    call: compileCall(design, context),
    waitsFor: evaluationTime === 'Now' ? undefined : boundaryOf(evaluationTime, evaluationGroup, dataset.design),
  };
}
