import type { ReportPlan } from '../compile/compile-report.js';
import { fillBook } from './book/fill-book.js';
import { openDatasetWith } from './dataset/open-dataset.js';
import { describeReport } from './describe-report.js';
import { fillOwnPages, type PageSink } from './pages/own-pages.js';
import type { Render } from './render.js';
import type { Task } from './task.js';

/** Fills the main report, and then what waited for the number of its pages. */
export function* fillDocument(plan: ReportPlan, render: Render): Task {
  const { data, output } = render;
  const dataset = yield* openDatasetWith(plan.dataset, new Map(data.parameters), render, (design, parameter) =>
    data.openMain(design, parameter),
  );
  output.report = describeReport(plan.design, dataset);
  const send: PageSink = (page) => output.send(page);
  if (plan.book) yield* fillBook(plan.book, dataset, render, send);
  else yield* fillOwnPages(plan, dataset, render, send);
  dataset.close();
  for (const action of render.atEnd) {
    yield* action(output.pageCount) ?? [];
    const pause = render.tick();
    if (pause) yield pause;
  }
}
