import { compileContainer, type ContainerPlan } from '../../compile/compile-container.js';
import type { CompileContext } from '../../compile/compile-context.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { Frame } from '../../design/index.js';
import type { PrintElement } from '../../print/page.js';
import { NO_PEN, type Style } from '../../print/style.js';
import { Container } from '../bands/container.js';
import type { FillContext } from '../fill-context.js';
import { after, type Work } from '../task.js';
import { ElementFiller, planBasics, type Basics, type ElementPlan, type Space } from './element-filler.js';

export async function planFrame(design: Frame, context: CompileContext): Promise<ElementPlan> {
  const basics = planBasics(design, context);
  const contents = await compileContainer(design.children, context);
  return { design, createFiller: (fill) => new FrameFiller(basics, fill, contents) };
}

class FrameFiller extends ElementFiller<Frame> {
  private readonly contents: Container;
  private isContinued = false;

  constructor(basics: Basics<Frame>, context: FillContext, contents: ContainerPlan) {
    super(basics, context);
    this.contents = new Container(contents, context);
  }

  protected override evaluateContent(moment: Moment): Work {
    return this.contents.evaluate(moment);
  }

  override isRepeating(): boolean {
    return this.contents.isRepeating();
  }

  protected override restartContent(): void {
    this.contents.rewind();
  }

  protected override measureContent(room: number, space: Space): Work {
    this.isContinued = this.isUnfinished;
    const padding = this.padding();
    const inner = this.design.height - padding;
    const work = this.contents.measure(inner, room - padding);
    return work ? this.finishAfter(work, room, space) : this.finishMeasuring(room, space);
  }

  print(into: PrintElement[], x: number, y: number): void {
    const { height, contents } = this;
    const elements: PrintElement[] = [];
    if (height > this.neededHeight) contents.stretchTo(height - this.padding());
    contents.print(elements, 0, 0);
    const { source } = this.appearance;
    into.push({
      kind: 'frame',
      x,
      y,
      width: this.widthAround(elements),
      height,
      style: this.styleOfPiece(),
      source,
      elements,
    });
  }

  private finishAfter(work: Work, room: number, space: Space): Work {
    return after(work, () => this.finishMeasuring(room, space));
  }

  private finishMeasuring(room: number, { canOverflow }: Space): Work {
    const { contents } = this;
    this.continueLater(contents.overflows);
    if (contents.isContentLeft && !canOverflow) this.warnOfCut();
    this.isStuck = contents.overflows && !contents.hasProgressed;
    // However little is left of its contents, a frame has its design height on every page.
    this.neededHeight = contents.overflows
      ? room
      : Math.min(room, Math.max(this.design.height, contents.height + this.padding()));
    const shrinks = this.design.removeLineWhenBlank && !contents.overflows && !this.isContinued;
    this.blankHeight = shrinks ? Math.max(0, this.neededHeight - contents.height - this.padding()) : 0;
    return undefined;
  }

  /** A subreport or crosstab may come out wider than its element, and the frame then widens with it. */
  private widthAround(elements: readonly PrintElement[]): number {
    const { leftPadding, rightPadding } = this.appearance.style.box;
    let width = this.design.width;
    for (const element of elements) width = Math.max(width, leftPadding + element.x + element.width + rightPadding);
    return width;
  }

  private padding(): number {
    const { topPadding, bottomPadding } = this.appearance.style.box;
    return topPadding + bottomPadding;
  }

  /** A frame that is split has no border along the split, unless it asks for one. */
  private styleOfPiece(): Style {
    const { style } = this.appearance;
    if (this.design.borderSplitType === 'DrawBorders' || !(this.isContinued || this.overflows)) return style;
    const { topPen, bottomPen } = style.box;
    return {
      ...style,
      box: { ...style.box, topPen: this.isContinued ? NO_PEN : topPen, bottomPen: this.overflows ? NO_PEN : bottomPen },
    };
  }
}
