import type { ReportPlan } from '../../compile/compile-report.js';
import { PAGE, REPORT } from '../dataset/boundary.js';
import type { DatasetCursor } from '../dataset/dataset-cursor.js';
import type { Render } from '../render.js';
import { ReportStyles } from '../report-styles.js';
import { wait, type Task } from '../task.js';
import { Body } from './body.js';
import { Ending } from './ending.js';
import { Flow } from './flow.js';
import { printOpening } from './opening.js';
import { PageFrame } from './page-frame.js';
import type { FilledPage, PageHost } from './page-host.js';
import { Run } from './run.js';

/** Fills a report's bands onto the host's pages, and gives the last of them, if there is any. */
export function* fillPages(
  plan: ReportPlan,
  dataset: DatasetCursor,
  render: Render,
  host: PageHost,
): Task<FilledPage | undefined> {
  const outer = host.parent?.styles;
  const sheet = plan.styles ? yield* wait(plan.styles.load(dataset.current, render.faults)) : outer!.sheet;
  const styles = new ReportStyles(sheet, render.typesetter, outer && { styles: outer, reportName: plan.design.name });
  const run = new Run(plan, dataset, render, host, styles);
  const frame = new PageFrame(run);
  const hasRows = yield* dataset.next();
  const layout = hasRows ? 'Rows' : plan.design.whenNoData;
  if (layout === 'NoPages') return undefined;
  if (layout === 'BlankPage') return { elements: [], usedHeight: 0 };

  dataset.cross(REPORT);
  yield* frame.beginPage();
  if (layout !== 'NoDataSection') yield* printSections(run, frame, layout);
  else if (run.bands.noData?.isWanted(dataset.current)) yield* printOpening(run.bands.noData, run, frame);

  frame.endedGroups = 0;
  yield* frame.reach(PAGE, dataset.current);
  yield* run.agenda.reach(REPORT, dataset.current);
  frame.checkPageSize();
  return run.endPage();
}

function* printSections(run: Run, frame: PageFrame, layout: 'Rows' | 'AllSectionsNoDetail'): Task {
  const { bands, design } = run;
  const moment = run.dataset.current;
  const flow = new Flow(run, frame);
  const body = new Body(run, frame, flow);
  if (bands.title?.isWanted(moment)) {
    yield* printOpening(bands.title, run, frame);
    if (design.titleNewPage && !run.ignoresPagination) yield* frame.turnPage(moment);
  }
  yield* frame.printPageHeader(moment);
  yield* frame.printColumnHeader(moment);
  yield* layout === 'Rows' ? body.printRows() : body.printWithoutRows();
  yield* new Ending(run, frame, flow).print();
}
