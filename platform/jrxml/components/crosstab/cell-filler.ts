import type { ContainerPlan } from '../../compile/compile-container.js';
import type { Moment } from '../../compile/expression-scope.js';
import { Container } from '../../fill/bands/container.js';
import { Appearance } from '../../fill/elements/appearance.js';
import type { ElementFiller } from '../../fill/elements/element-filler.js';
import type { FillContext } from '../../fill/fill-context.js';
import { ENDLESS } from '../../fill/pages/page-host.js';
import { wait, type Task } from '../../fill/task.js';
import type { PrintElement, PrintFrame } from '../../print/page.js';
import type { CellPlan, ContentsPlan } from './cell-plan.js';

/** The share of a cell's spare room that goes before its contents. */
const SHARE_BEFORE = { Left: 0, Top: 0, Center: 0.5, Middle: 0.5, Right: 1, Bottom: 1, Stretch: 0 };

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Elements {
  readonly container: Container;
  readonly fillers: readonly ElementFiller[];
}

/** Fills every cell of one design, one after the other. */
export class CellFiller {
  private readonly appearance: Appearance;
  private readonly byWidth = new Map<number, Elements>();

  constructor(
    private readonly plan: CellPlan,
    private readonly contents: ContentsPlan,
    private readonly context: FillContext,
  ) {
    this.appearance = new Appearance(contents.appearance, context.styles);
  }

  /** How high the cell must be, which is infinite if that is more than the room. */
  *heightAt(moment: Moment, width: number, room: number): Task<number> {
    const { container } = yield* this.layOut(moment, width, room);
    const height = container.overflows ? Infinity : container.height + this.padding;
    container.rewind();
    return height;
  }

  *print(moment: Moment, area: Area): Task<PrintFrame> {
    const { x, y, width, height } = area;
    const { across = 'Left', down = 'Top' } = this.plan;
    const { container, fillers } = yield* this.layOut(moment, width, ENDLESS);
    const used = container.height + this.padding;
    if (down === 'Stretch')
      for (const filler of fillers) stretch(filler, height / this.plan.height, height - this.padding);
    if (down === 'Top' || down === 'Stretch') container.stretchTo(Math.max(container.height, height - this.padding));
    const elements: PrintElement[] = [];
    const left = Math.trunc((width - this.plan.width) * SHARE_BEFORE[across]);
    container.print(elements, left, Math.trunc((height - used) * SHARE_BEFORE[down]));
    const { style, source } = this.appearance;
    return { kind: 'frame', x, y, width, height, style, source, elements };
  }

  private get padding(): number {
    const { topPadding, bottomPadding } = this.appearance.style.box;
    return topPadding + bottomPadding;
  }

  private *layOut(moment: Moment, width: number, room: number): Task<Elements> {
    const spread = this.plan.across === 'Stretch' && this.plan.width > 0 ? width : this.plan.width;
    const elements = this.byWidth.get(spread) ?? (yield* this.create(spread));
    this.appearance.evaluate(moment);
    yield* elements.container.evaluate(moment) ?? [];
    yield* elements.container.measure(this.plan.height - this.padding, room - this.padding) ?? [];
    return elements;
  }

  private *create(width: number): Task<Elements> {
    const { plan, contents, context } = this;
    const compiled = width === plan.width ? contents.container : yield* wait(contents.widened(width / plan.width));
    const elements = elementsOf(compiled, context);
    this.byWidth.set(width, elements);
    return elements;
  }
}

function elementsOf(plan: ContainerPlan, context: FillContext): Elements {
  const fillers = plan.elements.map((element) => element.createFiller(context));
  const elements = fillers.map((filler) => ({ design: filler.design, createFiller: () => filler }));
  return { container: new Container({ ...plan, elements }, context), fillers };
}

/** Scales an element as it was designed, but keeps the height that its content has taken. */
function stretch(filler: ElementFiller, scale: number, bottom: number): void {
  if (!(scale > 1 && Number.isFinite(scale))) return;
  const top = Math.min(Math.trunc(filler.top * scale), bottom - filler.height);
  filler.height = Math.max(filler.height, Math.min(Math.trunc(filler.design.height * scale), bottom - top));
  filler.top = top;
}
