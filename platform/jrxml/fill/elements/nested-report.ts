import type { CallPlan } from '../../compile/compile-call.js';
import type { ReportPlan } from '../../compile/compile-report.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { Element } from '../../design/index.js';
import { limitExceeded } from '../../limits.js';
import type { PrintElement } from '../../print/page.js';
import { NO_PEN } from '../../print/style.js';
import { Call } from '../dataset/call.js';
import type { FillContext } from '../fill-context.js';
import { fillPages } from '../pages/fill-pages.js';
import type { FilledPage, PageHost } from '../pages/page-host.js';
import { OUT_OF_ROOM, type Task, type Work } from '../task.js';
import { ElementFiller, type Basics, type Space } from './element-filler.js';

export interface NestingOptions {
  readonly call: CallPlan;
  /** Footers go at the bottom of the room that is given, rather than right under the rows. */
  readonly runsToBottom: boolean;
  /** It takes all the room that is left on a page, rather than its own height. */
  readonly stretches: boolean;
}

/** An element that shows a report of its own, whose pages are the pieces of room that the element gets. */
export abstract class NestedReportFiller<Design extends Element> extends ElementFiller<Design> {
  protected page: FilledPage | undefined = undefined;
  private readonly call: Call;
  private readonly host: PageHost;
  private plan: ReportPlan | undefined = undefined;
  private run: Task | undefined = undefined;

  constructor(
    basics: Basics<Design>,
    context: FillContext,
    private readonly options: NestingOptions,
  ) {
    super(basics, context);
    this.call = new Call(options.call, context);
    this.host = {
      parent: context,
      hugsContent: !options.runsToBottom,
      height: 0,
      hasMostRoom: false,
      isAtPageTop: false,
      isAtTop: false,
      takePage: (page) => {
        this.page = page;
        return OUT_OF_ROOM;
      },
    };
  }

  /** With no report, the element prints nothing. */
  protected abstract chooseReport(moment: Moment): Task<ReportPlan | undefined>;

  protected override *evaluateContent(moment: Moment): Task {
    this.run = undefined;
    this.plan = yield* this.chooseReport(moment);
    if (this.plan) this.call.evaluate(moment);
  }

  override isRepeating(): boolean {
    return false;
  }

  override rewind(): void {
    this.call.rewind();
    super.rewind();
  }

  protected override restartContent(): void {
    this.call.restart();
    this.run = undefined;
  }

  protected override measureContent(room: number, space: Space): Work {
    // With no height of its own it would fit anywhere, even at the very end of a page that is already full.
    const startsTooLate = room === 0 && !this.run && space.isOverflowing && space.canOverflow;
    if (this.plan && !startsTooLate) return this.fillRoom(this.plan, room, space);
    this.isPrinting = false;
    this.overflows = this.plan !== undefined;
    return undefined;
  }

  print(into: PrintElement[], x: number, y: number): void {
    const { style, source } = this.appearance;
    if (style.isOpaque) {
      into.push({
        kind: 'rectangle',
        x,
        y,
        width: this.design.width,
        height: this.height,
        style: { ...style, pen: NO_PEN },
        source,
      });
    }
    for (const element of this.page?.elements ?? []) {
      element.x += x;
      element.y += y;
      into.push(element);
    }
  }

  private *fillRoom(plan: ReportPlan, room: number, { isContinuation, canOverflow }: Space): Task {
    const { host } = this;
    const { band } = this.context;
    host.height = this.options.stretches ? room : this.neededHeight;
    host.hasMostRoom = isContinuation && band.hasMostRoom;
    host.isAtPageTop = band.isAtPageTop && !band.hasContent;
    host.isAtTop = band.isAtTop && !band.hasContent;
    this.page = undefined;
    this.run ??= this.start(plan);
    const isLeft = yield* untilOutOfRoom(this.run);
    this.continueLater(isLeft);
    if (isLeft && !canOverflow) this.warnOfCut();
    this.settleHeight(isLeft ? host.height : undefined);
  }

  private settleHeight(roomTaken: number | undefined): void {
    this.neededHeight = Math.max(this.neededHeight, roomTaken ?? this.page?.usedHeight ?? 0);
    if (this.design.removeLineWhenBlank && !this.page?.elements.length) this.isPrinting = false;
  }

  private *start(plan: ReportPlan): Task {
    const { render, depth } = this.context;
    if (depth >= render.limits.subreportDepth) {
      throw limitExceeded('reports are nested too deeply', 'subreportDepth', render.limits, this.design);
    }
    const dataset = yield* plan.styles ? this.call.open(plan.dataset) : this.call.openSubdataset(plan.dataset);
    this.page = yield* fillPages(plan, dataset, render, this.host);
    this.call.finish();
  }
}

/** Runs a nested report until it needs another page, which gives true, or ends. Other pauses go to the driver. */
export function* untilOutOfRoom(run: Task): Task<boolean> {
  for (let step = run.next(); !step.done; step = run.next()) {
    if (step.value === OUT_OF_ROOM) return true;
    yield step.value;
  }
  return false;
}
