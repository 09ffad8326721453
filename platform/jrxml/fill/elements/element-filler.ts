import type { CompileContext } from '../../compile/compile-context.js';
import type { Formula, Moment } from '../../compile/expression-scope.js';
import type { Element } from '../../design/index.js';
import type { PrintElement } from '../../print/page.js';
import type { FillContext } from '../fill-context.js';
import type { Work } from '../task.js';
import { Appearance, planAppearance, type AppearancePlan } from './appearance.js';

/** A compiled element. It is shared between renders; each run of its report makes a filler from it. */
export interface ElementPlan {
  readonly design: Element;
  createFiller(context: FillContext): ElementFiller;
}

/** What every kind of element compiles alike. */
export interface Basics<Design extends Element = Element> {
  readonly design: Design;
  readonly printWhen: Formula | undefined;
  readonly appearance: AppearancePlan;
}

export function planBasics<Design extends Element>(design: Design, context: CompileContext): Basics<Design> {
  return {
    design,
    printWhen: context.scope.optional(design.printWhen),
    appearance: planAppearance(design, design.kind, context),
  };
}

const HOLDS_BANDS_OPEN = new Set<Element['kind']>(['frame', 'subreport']);
/** A repeated value of these stays hidden even when its band overflows. */
const STAYS_HIDDEN = new Set<Element['kind']>(['textField', 'frame']);

/** The room that a band, frame or cell has on this page. */
export interface Space {
  /** How far down an element may reach, from the container's top. */
  bottom: number;
  /** An earlier page holds the start of the container. */
  isContinuation: boolean;
  /** What does not fit may go on to another page. */
  canOverflow: boolean;
  /** No page has more room than this, so an element that is too tall is squeezed rather than put off again. */
  isLastResort: boolean;
  /** An element above has already overflowed. */
  isOverflowing: boolean;
}

/**
 * Fills one element, again and again. Its container calls `evaluate` once for each time that it is printed, then
 * `measure` and `print` once for each page that it reaches, or `rewind` if what was measured is dropped.
 */
export abstract class ElementFiller<Design extends Element = Element> {
  readonly design: Design;
  // Copied from the design, whose many shapes make it slow to read for every row.
  readonly left: number;
  readonly designTop: number;
  readonly designHeight: number;
  /** From the container's top, after floating. */
  top = 0;
  /** What the content needs. `measureContent` raises it. */
  neededHeight = 0;
  /** What is printed: the needed height, stretched to match other elements. */
  height = 0;
  /** The height of the blank lines that were removed above and below it. */
  removedAbove = 0;
  removedBelow = 0;
  isPrinting = false;
  /** Something is left for the next page. */
  overflows = false;
  /** It was complete on an earlier page, and is printed again because the band overflowed. */
  isReprinted = false;
  /** It has been complete once, so whatever it prints now is a repetition. */
  isRepetition = false;
  wasPrinted = false;
  /** It overflows without having printed any of its content. */
  isStuck = false;

  /** What a frame gives up at its bottom, because blank lines were removed from it. */
  blankHeight = 0;
  protected readonly appearance: Appearance;
  /** Part of the content is printed, and `measureContent` will be called for the rest. */
  protected isUnfinished = false;

  private readonly printWhen: Formula | undefined;
  private readonly hidesRepeats: boolean;
  private isWanted = true;

  constructor(
    basics: Basics<Design>,
    protected readonly context: FillContext,
  ) {
    this.design = basics.design;
    this.left = basics.design.x;
    this.designTop = basics.design.y;
    this.designHeight = basics.design.height;
    this.printWhen = basics.printWhen;
    this.hidesRepeats = !basics.design.printRepeatedValues && !basics.printWhen;
    this.appearance = new Appearance(basics.appearance, context.styles);
  }

  evaluate(moment: Moment): Work {
    this.isUnfinished = false;
    this.isWanted = !this.printWhen || this.printWhen(moment) === true;
    if (!this.isWanted) return undefined;
    this.appearance.evaluate(moment);
    return this.evaluateContent(moment);
  }

  measure(space: Space): Work {
    this.isPrinting = this.overflows = this.isReprinted = false;
    if (!this.isWanted || !this.isDue(space)) return undefined;
    this.isRepetition = space.isContinuation && (this.isRepetition || this.isReprinted);
    const room = space.bottom - this.top;
    if (room < this.designHeight) {
      this.overflows = !(space.isLastResort && room > 0);
      if (this.overflows) return undefined;
      this.neededHeight = room;
    }
    this.isPrinting = true;
    if (this.isReprinted) this.restartContent();
    return this.measureContent(room, space);
  }

  /** Adds what was measured, at the given place and `height` high. */
  abstract print(into: PrintElement[], x: number, y: number): void;

  /** The content is the same as last time. */
  isRepeating(): boolean {
    return true;
  }

  /** It asks for the next page even if no more than its container's empty bottom is left for that page. */
  followsOverflow(): boolean {
    const { kind, height, positionType, printWhenDetailOverflows } = this.design;
    if (this.isPrinting && (printWhenDetailOverflows || positionType === 'FixRelativeToBottom')) return true;
    return this.isWanted && height > 0 && HOLDS_BANDS_OPEN.has(kind);
  }

  /** Forgets what was measured since `evaluate`, with its effects. */
  rewind(): void {
    this.isUnfinished = false;
    this.restartContent();
  }

  protected evaluateContent(_moment: Moment): Work {
    return undefined;
  }

  /** Lays the content out in at most `room` points, and calls `continueLater` if some is left. */
  protected measureContent(_room: number, _space: Space): Work {
    return undefined;
  }

  /** Goes back to the start of the content. */
  protected restartContent(): void {}

  /** Says, at the end of each `measureContent`, whether some content is left for the next page. */
  protected continueLater(isLeft: boolean): void {
    this.overflows = this.isUnfinished = isLeft;
  }

  protected warnOfCut(): void {
    this.context.render.faults.warn('layout', 'only what fits is printed, because its band cannot grow', this.design);
  }

  private isDue({ isContinuation }: Space): boolean {
    if (this.isUnfinished || !(isContinuation || this.hidesRepeats)) return true;
    const { printWhenDetailOverflows, printInFirstWholeBand, printWhenGroupChanges } = this.design;
    const isHidden = this.hidesRepeats && this.isRepeating();
    if (isContinuation && (this.wasPrinted || isHidden)) {
      this.isReprinted = printWhenDetailOverflows && !(isHidden && STAYS_HIDDEN.has(this.design.kind));
      return this.isReprinted;
    }
    if (!isHidden) return true;
    const { band } = this.context;
    return (
      (printInFirstWholeBand && band.isFirstInColumn) ||
      (printWhenGroupChanges !== undefined && band.newGroups.has(printWhenGroupChanges))
    );
  }
}
