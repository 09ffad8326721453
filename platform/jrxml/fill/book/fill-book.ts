import type { BookPlan, PartPlan } from '../../compile/compile-book.js';
import type { Moment } from '../../compile/expression-scope.js';
import { locationOf } from '../../compile/location.js';
import { toText } from '../../java/index.js';
import { limitExceeded } from '../../limits.js';
import { REPORT } from '../dataset/boundary.js';
import { Call } from '../dataset/call.js';
import type { DatasetCursor } from '../dataset/dataset-cursor.js';
import { describeReport } from '../describe-report.js';
import { engineProperties } from '../elements/appearance.js';
import { Agenda } from '../late/agenda.js';
import { fillOwnPages, type PageSink } from '../pages/own-pages.js';
import type { Render } from '../render.js';
import { wait, type Task } from '../task.js';
import { Binder, type Chapter } from './binder.js';
import { bookmarkRows } from './bookmarks.js';

const BOOKMARKS_PARAMETER = 'net.sf.jasperreports.bookmarks.data.source.parameter';

/** Fills a report book: each part is a report with pages of its own. */
export function fillBook(plan: BookPlan, dataset: DatasetCursor, render: Render, send: PageSink, depth = 0): Task {
  return new Book(plan, dataset, render, new Binder(send), depth).fill();
}

class Book {
  private readonly agenda = new Agenda();

  constructor(
    private readonly plan: BookPlan,
    private readonly dataset: DatasetCursor,
    private readonly render: Render,
    private readonly binder: Binder,
    private readonly depth: number,
  ) {}

  *fill(): Task {
    const { dataset, plan } = this;
    if (!(yield* dataset.next())) return;
    dataset.cross(REPORT);
    yield* this.startGroups(0);
    for (;;) {
      dataset.count();
      yield* this.addParts(plan.detail, dataset.current);
      if (!(yield* dataset.next())) break;
      const changed = dataset.changedGroup();
      if (changed !== undefined) yield* this.endGroups(changed, dataset.previous);
      dataset.cross(changed);
      if (changed !== undefined) yield* this.startGroups(changed);
    }
    yield* this.endGroups(0, dataset.current);
    yield* this.agenda.reach(REPORT, dataset.current);
  }

  private *startGroups(outermost: number): Task {
    for (const { header } of this.plan.groups.slice(outermost)) yield* this.addParts(header, this.dataset.current);
  }

  private *endGroups(outermost: number, moment: Moment): Task {
    for (let depth = this.plan.groups.length - 1; depth >= outermost; depth--) {
      yield* this.addParts(this.plan.groups[depth]!.footer, moment);
      yield* this.agenda.reach(depth, moment);
    }
  }

  private *addParts(parts: readonly PartPlan[], moment: Moment): Task {
    for (const part of parts) {
      const chapter = this.binder.addChapter();
      if (part.waitsFor === undefined) yield* this.fillPart(part, chapter, moment);
      else this.agenda.add(part.waitsFor, (later) => this.fillPart(part, chapter, later));
    }
  }

  private *fillPart(part: PartPlan, chapter: Chapter, moment: Moment): Task {
    const { render, binder, depth } = this;
    const isWanted = !part.printWhen || part.printWhen(moment) === true;
    const location = isWanted ? locationOf(part.report(moment), part.design) : undefined;
    if (location !== undefined) {
      if (depth >= render.limits.subreportDepth) {
        throw limitExceeded('books are nested too deeply', 'subreportDepth', render.limits, part.design);
      }
      const report = yield* wait(render.library.find(location, part.design, render.faults));
      const call = new Call(part.call, { dataset: this.dataset, render });
      call.evaluate(moment);
      const bookmarksParameter = part.design.properties.get(BOOKMARKS_PARAMETER);
      if (bookmarksParameter) call.pass(bookmarksParameter, bookmarkRows(binder.bookmarks()));
      const dataset = yield* call.open(report.dataset);
      const name = part.name?.(moment) ?? null;
      const described = describeReport(report.design, dataset);
      const printPart = {
        ...described,
        name: name === null ? undefined : toText(name, moment.environment),
        properties: { ...described.properties, ...engineProperties(part.design.properties) },
      };
      const send: PageSink = (page) =>
        binder.addPage(chapter, chapter.pageCount === 0 ? { ...page, part: printPart } : page);
      yield* report.book
        ? fillBook(report.book, dataset, render, send, depth + 1)
        : fillOwnPages(report, dataset, render, send);
      call.finish();
    }
    binder.endChapter(chapter);
  }
}
