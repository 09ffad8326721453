import type { CompileContext } from '../../compile/compile-context.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { Element, Evaluated, Expression, Linked } from '../../design/index.js';
import type { Anchor, Hyperlink } from '../../print/link.js';
import type { PrintElement } from '../../print/page.js';
import type { FillContext } from '../fill-context.js';
import { Placeholder, type Slot } from '../late/placeholder.js';
import { planTiming, schedule, type Timing } from '../late/timing.js';
import type { Task, Work } from '../task.js';
import { ElementFiller, planBasics, type Basics, type Space } from './element-filler.js';
import { planLinks, type LinksPlan } from './links.js';

export interface ValuedPlan<Design extends Element> extends Basics<Design> {
  /** Absent for `Now`. */
  readonly timing: Timing | undefined;
  readonly links: LinksPlan;
  /** Conditional styles wait for the element's evaluation time, rather than go by the row that it is printed in. */
  readonly stylesLate: boolean;
}

const LATE_STYLES = 'net.sf.jasperreports.style.evaluation.time.enabled';

export function planValued<Design extends Element>(
  design: Design,
  context: CompileContext,
  evaluated: Evaluated,
  links: Linked | undefined,
  expressions: readonly (Expression | undefined)[],
): ValuedPlan<Design> {
  return {
    ...planBasics(design, context),
    timing: planTiming(evaluated, expressions, context),
    links: planLinks(links, context.scope),
    stylesLate: context.property(LATE_STYLES, design)?.trim() === 'true',
  };
}

/** An element that shows a value, now or at a later evaluation time. Until then it prints as a placeholder. */
export abstract class ValuedFiller<Design extends Element> extends ElementFiller<Design> {
  protected link: Hyperlink | undefined = undefined;
  protected anchor: Anchor | undefined = undefined;
  private readonly timing: Timing | undefined;
  private readonly links: LinksPlan;
  private moment: Moment | undefined = undefined;
  private readonly stylesLate: boolean;
  private slot: Slot | undefined = undefined;
  private slotConditions: readonly boolean[] = [];

  constructor(plan: ValuedPlan<Design>, context: FillContext) {
    super(plan, context);
    this.timing = plan.timing;
    this.links = plan.links;
    this.stylesLate = plan.stylesLate;
  }

  protected abstract evaluateValue(moment: Moment): Work;

  protected isValueRepeating(): boolean {
    return false;
  }

  override isRepeating(): boolean {
    return !this.timing && this.isValueRepeating();
  }

  /** Lays out a value that is known now, and so may ask for more height. */
  protected measureValue(_room: number, _space: Space): void {}

  /** Lays out a value that came late, in the height that was kept for it. */
  protected fitValue(_height: number): void {}

  protected abstract printValue(into: PrintElement[], x: number, y: number, height: number): void;

  protected override evaluateContent(moment: Moment): Work {
    if (!this.timing) return this.evaluateWithLinks(moment);
    this.moment = moment;
    return undefined;
  }

  protected override measureContent(room: number, space: Space): Work {
    if (!this.timing) this.measureValue(room, space);
    return undefined;
  }

  print(into: PrintElement[], x: number, y: number): void {
    if (!this.timing) return this.printValue(into, x, y, this.height);
    const { style, source } = this.appearance;
    into.push(new Placeholder(this.slotFor(this.timing), x, y, this.design.width, this.height, style, source));
  }

  private evaluateWithLinks(moment: Moment): Work {
    this.link = this.links.link?.(moment);
    this.anchor = this.links.anchor?.(moment);
    return this.evaluateValue(moment);
  }

  /** Prints that wait for the same moment show the same, so "of 20,000" is kept once and not once a page. */
  private slotFor(timing: Timing): Slot {
    const open = this.slot;
    const held = this.stylesLate ? [] : [...this.appearance.heldConditions];
    const looksAlike = held.every((holds, index) => holds === this.slotConditions[index]);
    if (open && timing.isShared && !open.content && open.height === this.height && looksAlike) return open;
    const slot = this.context.render.output.createSlot(this.height);
    schedule(timing, slot, this.moment!, this.context, (moment) => this.settle(slot, moment, held));
    this.slotConditions = held;
    this.slot = slot;
    return slot;
  }

  private *settle(slot: Slot, moment: Moment, held: readonly boolean[]): Task {
    this.appearance.evaluate(moment, held);
    const work = this.evaluateWithLinks(moment);
    if (work) yield* work;
    const content: PrintElement[] = [];
    this.fitValue(slot.height);
    this.printValue(content, 0, 0, slot.height);
    this.context.styles.redraw(content);
    this.context.render.output.settle(slot, content);
  }
}
