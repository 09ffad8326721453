import type { ReportPlan } from '../../compile/compile-report.js';
import type { ReportDesign } from '../../design/index.js';
import type { PrintPage } from '../../print/page.js';
import type { DatasetCursor } from '../dataset/dataset-cursor.js';
import type { Render } from '../render.js';
import { OUTPUT_READY, type Task } from '../task.js';
import { fillPages } from './fill-pages.js';
import { ENDLESS, type FilledPage, type PageHost } from './page-host.js';

export type PageSink = (page: PrintPage) => void;

/** Fills a report that has its pages to itself: the main report, or a part of a book. */
export function* fillOwnPages(plan: ReportPlan, dataset: DatasetCursor, render: Render, send: PageSink): Task {
  const { design } = plan;
  const isEndless = (dataset.parameter('IS_IGNORE_PAGINATION') ?? design.ignorePagination) === true;
  const ignores = dataset.plan.scope.indexOf('parameter', 'IS_IGNORE_PAGINATION')!;
  dataset.current.parameters[ignores] = isEndless;

  const endlessPages: FilledPage[] = [];
  const take = (page: FilledPage) => {
    if (isEndless) endlessPages.push(page);
    else send({ kind: 'page', width: design.pageWidth, height: design.pageHeight, elements: page.elements });
  };
  const host: PageHost = {
    parent: undefined,
    hugsContent: false,
    height: isEndless ? ENDLESS : design.pageHeight,
    hasMostRoom: true,
    isAtPageTop: true,
    isAtTop: true,
    takePage(page) {
      take(page);
      return OUTPUT_READY;
    },
  };
  const last = yield* fillPages(plan, dataset, render, host);
  if (last) take(last);
  if (isEndless) sendAtOneHeight(endlessPages, design, send);
}

/** Without pagination, all pages are as long as the longest needs to be, so they wait for it. */
function sendAtOneHeight(pages: readonly FilledPage[], design: ReportDesign, send: PageSink): void {
  const height = pages.reduce((highest, page) => Math.max(highest, page.usedHeight), 0) || design.pageHeight;

  for (const { elements } of pages) send({ kind: 'page', width: design.pageWidth, height, elements });
}
