import '../data/java-classes.js';
import '../fill/dataset/sorted-source.js';
import type { ReportDesign } from '../design/index.js';
import type { Faults } from '../faults.js';
import { compileBands, type BandsPlan } from './compile-bands.js';
import { compileBook, type BookPlan } from './compile-book.js';
import { CompileContext, type ReportContext } from './compile-context.js';
import { compileDataset, type DatasetPlan } from './compile-dataset.js';
import { compileElement } from './compile-element.js';
import { compileStyles, type StylesPlan } from './compile-styles.js';
import { ReportLibrary, type LibraryOptions } from './report-library.js';

/** A compiled template. It holds nothing of any one render, so renders may share it, even at the same time. */
export interface ReportPlan {
  readonly design: ReportDesign;
  readonly library: ReportLibrary;
  readonly dataset: DatasetPlan;
  /** Absent for a report made up for a component, which has the styles of the report that it is in. */
  readonly styles: StylesPlan | undefined;
  readonly bands: BandsPlan;
  /** Present if the report is made of other reports rather than of bands. */
  readonly book: BookPlan | undefined;
}

export interface CompileOptions extends LibraryOptions {
  readonly faults: Faults;
}

const LEGACY_MODES = [
  'net.sf.jasperreports.legacy.element.stretch.enabled',
  'net.sf.jasperreports.legacy.band.evaluation.enabled',
];

export async function compileReport(design: ReportDesign, options: CompileOptions): Promise<ReportPlan> {
  const library: ReportLibrary = new ReportLibrary(options, (subreport, faults) =>
    compileDesign(subreport, subreport.name, library, faults),
  );
  const plan = await compileDesign(design, undefined, library, options.faults);
  await library.compileExpected(options.faults);
  return plan;
}

async function compileDesign(
  design: ReportDesign,
  subreportName: string | undefined,
  library: ReportLibrary,
  faults: Faults,
): Promise<ReportPlan> {
  const language = { language: design.language, imports: design.imports, functions: library.functions, faults };
  warnOfLegacyModes(design, faults);
  const dataset = compileDataset(design.mainDataset, language);
  const styles = await compileStyles(design, dataset.scope, library, faults);
  const report: ReportContext = {
    design,
    library,
    language,
    styles: styles.fixed,
    subdatasets: new Map(),
    compileElement,
  };
  const context = new CompileContext(report, dataset, { band: 'unknown', group: undefined, report: subreportName });
  const bands = await compileBands(design, context);
  const book = design.sectionType === 'Part' ? compileBook(design, context) : undefined;
  return { design, library, dataset, styles, bands, book };
}

function warnOfLegacyModes(design: ReportDesign, faults: Faults): void {
  for (const name of LEGACY_MODES) {
    if (design.properties.get(name) === 'true') faults.warn('unsupported', `the property ${name} is ignored`, design);
  }
}

/**
 * Compiles a report that a component has made up around one of the template's subdatasets. The design's main dataset
 * must be that subdataset, with whatever bands the component has put in its groups.
 */
export async function compileInnerReport(design: ReportDesign, context: CompileContext): Promise<ReportPlan> {
  const { library, language } = context.report;
  const dataset = compileDataset(design.mainDataset, language);
  const inner = context.withDataset(dataset).withOrigin({ band: 'unknown', group: undefined, report: design.name });
  return { design, library, dataset, styles: undefined, bands: await compileBands(design, inner), book: undefined };
}
