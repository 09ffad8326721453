import type { DatasetRun, Element, ReportDesign } from '../design/index.js';
import { TemplateError, type Faults } from '../faults.js';
import type { ElementPlan } from '../fill/elements/element-filler.js';
import type { Origin } from '../print/page.js';
import type { StyleSheet } from '../style/style-sheet.js';
import { compileDataset, type DatasetPlan } from './compile-dataset.js';
import type { ExpressionScope, Language } from './expression-scope.js';
import type { ReportLibrary } from './report-library.js';

/** What all parts of one template share while it is compiled. */
export interface ReportContext {
  readonly design: ReportDesign;
  readonly library: ReportLibrary;
  readonly language: Language;
  /** Absent if the style templates depend on parameters, and so are not known before the fill. */
  readonly styles: StyleSheet | undefined;
  readonly subdatasets: Map<string, DatasetPlan>;
  compileElement(design: Element, context: CompileContext): Promise<ElementPlan>;
}

/** Where in a template an element is compiled. */
export class CompileContext {
  constructor(
    readonly report: ReportContext,
    readonly dataset: DatasetPlan,
    readonly origin: Origin | undefined,
    /** The names that expressions see: the dataset's, except in a crosstab's cells. */
    readonly scope: ExpressionScope = dataset.scope,
  ) {}

  get faults(): Faults {
    return this.report.language.faults;
  }

  /** A property of the element or, failing that, of the report. */
  property(name: string, owner: { readonly properties: ReadonlyMap<string, string> }): string | undefined {
    return owner.properties.get(name) ?? this.report.design.properties.get(name);
  }

  compileElement(design: Element): Promise<ElementPlan> {
    return this.report.compileElement(design, this);
  }

  subdataset(run: DatasetRun): DatasetPlan {
    const { design, subdatasets, language } = this.report;
    let plan = subdatasets.get(run.subDataset);
    if (!plan) {
      const dataset = design.subDatasets.find(({ name }) => name === run.subDataset);
      if (!dataset) throw new TemplateError(`there is no dataset '${run.subDataset}'`, run);
      plan = compileDataset(dataset, language);
      subdatasets.set(run.subDataset, plan);
    }
    return plan;
  }

  withDataset(dataset: DatasetPlan): CompileContext {
    return new CompileContext(this.report, dataset, this.origin);
  }

  withScope(scope: ExpressionScope): CompileContext {
    return new CompileContext(this.report, this.dataset, this.origin, scope);
  }

  withOrigin(origin: Origin): CompileContext {
    return new CompileContext(this.report, this.dataset, origin, this.scope);
  }
}
