import type { ContainerPlan } from '../../compile/compile-container.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { Element } from '../../design/index.js';
import type { Faults } from '../../faults.js';
import type { PrintElement } from '../../print/page.js';
import type { ElementFiller, Space } from '../elements/element-filler.js';
import type { FillContext } from '../fill-context.js';
import { after, type Task, type Work } from '../task.js';
import { Arrangement } from './arrangement.js';
import type { BandState } from './band-state.js';

/**
 * Fills the elements of a band, frame or cell: `evaluate`, then for each page `measure`, perhaps `stretchTo`, and
 * `print`, until it no longer `overflows`.
 */
export class Container {
  /** The height of the piece that was measured last. */
  height = 0;
  overflows = false;
  /** The piece holds something that no earlier piece did. */
  hasProgressed = false;
  /** It overflows with more than the empty space under its elements. */
  isContentLeft = false;
  private readonly elements: readonly ElementFiller[];
  private readonly topDown: readonly ElementFiller[];
  private readonly arrangement: Arrangement;
  private readonly band: BandState;
  private readonly faults: Faults;
  private readonly reprintsElements: boolean;

  private readonly space: Space = {
    bottom: 0,
    isContinuation: false,
    canOverflow: true,
    isLastResort: false,
    isOverflowing: false,
  };
  /** An element of the piece before was cut or put off, and not just the empty space under it. */
  private continuesContent = false;
  private room = 0;
  private designHeight = 0;
  /** On a later page, the first element that prints is moved up to the top. This is by how much. */
  private shift: number | undefined = undefined;

  constructor(plan: ContainerPlan, context: FillContext) {
    this.elements = plan.elements.map((element) => element.createFiller(context));
    this.topDown = plan.topDown.map((index) => this.elements[index]!);
    this.arrangement = new Arrangement(plan, this.elements);
    this.band = context.band;
    this.faults = context.render.faults;
    this.reprintsElements = this.elements.some(({ design }) => design.printWhenDetailOverflows);
  }

  get isContinuation(): boolean {
    return this.space.isContinuation;
  }

  /** Every element shows what it showed last time. */
  isRepeating(): boolean {
    return this.elements.every((element) => element.isRepeating());
  }

  evaluate(moment: Moment): Work {
    this.overflows = false;
    return this.evaluateFrom(0, moment);
  }

  /** Lays out the next piece in at most `room` points. What does not fit is left for the next piece. */
  measure(designHeight: number, room: number): Work {
    this.space.canOverflow = true;
    return this.startMeasuring(designHeight, room);
  }

  /** Lays the elements out in at most `room` points, and cuts off what does not fit. */
  measureOnce(designHeight: number, room: number): Work {
    this.space.canOverflow = false;
    return this.startMeasuring(designHeight, room);
  }

  /** Makes the piece taller than it needs, as its neighbours are. Elements that follow its height or bottom adapt. */
  stretchTo(height: number): void {
    this.height = height;
  }

  print(into: PrintElement[], left: number, top: number): void {
    const shift = this.shift ?? 0;
    const bottom = this.height + shift;
    if (this.overflows) this.arrangement.hideBottom();
    this.arrangement.followBottom(bottom - this.designHeight);
    this.arrangement.stretchToContainer(bottom - this.designHeight);
    for (const element of this.elements) {
      if (!element.isPrinting) continue;
      if (element.top + element.height > bottom && !pullBack(element, shift, bottom, this.faults)) continue;
      element.wasPrinted = true;
      element.print(into, left + element.left, top + element.top - shift);
    }
  }

  /** Drops what was measured since `evaluate`, so that the next piece is the first again. */
  rewind(): void {
    this.overflows = false;
    for (const element of this.elements) element.rewind();
  }

  private evaluateFrom(first: number, moment: Moment): Work {
    for (let index = first; index < this.elements.length; index++) {
      const work = this.elements[index]!.evaluate(moment);
      if (work) return this.evaluateAfter(work, index, moment);
    }
    return undefined;
  }

  private evaluateAfter(work: Task, index: number, moment: Moment): Work {
    return after(work, () => this.evaluateFrom(index + 1, moment));
  }

  private startMeasuring(designHeight: number, room: number): Work {
    const { space } = this;
    space.isContinuation = this.overflows;
    this.continuesContent = space.isOverflowing;
    space.isOverflowing = this.hasProgressed = false;
    this.designHeight = designHeight;
    this.room = room;
    this.shift = space.isContinuation ? undefined : 0;
    for (const element of this.elements) {
      element.top = element.designTop;
      element.removedAbove = element.removedBelow = 0;
      element.neededHeight = element.designHeight;
      element.wasPrinted &&= space.isContinuation;
    }
    return this.measureFrom(0);
  }

  private measureFrom(first: number): Work {
    const { space, room } = this;
    for (let rank = first; rank < this.topDown.length; rank++) {
      const element = this.topDown[rank]!;
      space.bottom = room + (this.reprintsElements ? 0 : (this.shift ?? element.designTop));
      space.isLastResort =
        this.band.hasMostRoom && (element.designHeight > room || (space.isContinuation && !this.hasProgressed));
      const work = element.measure(space);
      if (work) return this.measureAfter(work, rank);
      this.noteMeasured(rank);
    }
    this.finishMeasuring();
    return undefined;
  }

  private measureAfter(work: Task, rank: number): Work {
    return after(work, () => {
      this.noteMeasured(rank);
      return this.measureFrom(rank + 1);
    });
  }

  private noteMeasured(rank: number): void {
    const element = this.topDown[rank]!;
    element.height = element.neededHeight;
    this.arrangement.pushFollowers(rank);
    this.space.isOverflowing ||= element.overflows;
    if (!element.isPrinting) return;
    const keepsItsPlace = element.isReprinted && (this.continuesContent || !stretchesWithText(element.design));
    this.shift = keepsItsPlace ? 0 : (this.shift ?? element.designTop);
    this.hasProgressed ||=
      !element.isRepetition && !element.isStuck && element.design.positionType !== 'FixRelativeToBottom';
    this.band.hasContent = true;
  }

  /** Long elements that are printed again on each page could keep each other going for ever. */
  private onlyRepeats(): boolean {
    if (!this.space.isContinuation || this.hasProgressed || !this.band.hasMostRoom) return false;
    return this.elements.every((element) => element.isRepetition || !element.overflows);
  }

  private finishMeasuring(): void {
    const { arrangement, designHeight, space } = this;
    const shift = (this.shift ??= designHeight);
    const limit = this.room + shift;
    let height = arrangement.neededHeight(designHeight, designHeight);
    let isTooTall = space.isOverflowing || height > limit;
    if (!arrangement.isPlain) {
      // The container follows a shrunken frame's bottom, and then loses the gap under that frame as well.
      if (arrangement.shrinkFrames()) height = arrangement.neededHeight(designHeight, 0);
      height = arrangement.removeBlankLines(isTooTall ? limit : height, shift);
      arrangement.followBottom(height - designHeight);
      arrangement.stretchToGroups();
      height = arrangement.neededHeight(designHeight, height);
      isTooTall ||= height > limit;
    }
    this.height = (isTooTall ? limit : height) - shift;
    this.overflows = space.canOverflow && isTooTall && !this.onlyRepeats();
    this.isContentLeft =
      this.overflows && (space.isOverflowing || this.elements.some((each) => each.followsOverflow()));
  }
}

const stretchesWithText = (design: Element) => design.kind === 'textField' && design.textAdjust === 'StretchHeight';

const MAY_BE_DROPPED = new Set<Element['kind']>(['staticText', 'line', 'rectangle', 'ellipse', 'image', 'break']);

/**
 * Stretching can push an element out of its container, and JasperReports then drops it. We do too, unless it holds
 * text that grows with the data: that is moved back in, even if it then overlaps another element.
 */
function pullBack(element: ElementFiller, top: number, bottom: number, faults: Faults): boolean {
  const { design } = element;
  if (MAY_BE_DROPPED.has(design.kind) || (design.kind === 'textField' && design.textAdjust !== 'StretchHeight'))
    return false;
  faults.warn('layout', 'stretching pushed it out of its band; it was moved back, and may overlap', design);
  element.height = Math.max(element.neededHeight, Math.min(element.height, bottom - element.top));
  element.top = Math.max(top, bottom - element.height);
  return true;
}
