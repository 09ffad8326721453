import type { CompileContext } from '../../compile/compile-context.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { Element, Evaluated, Expression, Linked } from '../../design/index.js';
import type { Drawing } from '../../print/drawing.js';
import type { PrintElement } from '../../print/page.js';
import type { Raster } from '../../print/raster.js';
import type { Style } from '../../print/style.js';
import type { FillContext } from '../fill-context.js';
import type { Work } from '../task.js';
import type { ElementPlan } from './element-filler.js';
import { turnPicture } from './turn-picture.js';
import { planValued, ValuedFiller, type ValuedPlan } from './valued-filler.js';

export type Picture = Raster | Drawing;

/** Makes the picture of a chart or barcode. */
export interface Painter {
  /** Called at the element's evaluation time. */
  evaluate(moment: Moment): Work;
  /** The size is that inside the padding. The picture is then scaled and aligned as the style says. */
  paint(width: number, height: number, style: Style): Picture | undefined;
}

export interface PictureOptions extends Evaluated {
  readonly links?: Linked;
  /** The expressions whose variables decide when `Auto` is. */
  readonly expressions?: readonly (Expression | undefined)[];
  createPainter(context: FillContext): Painter;
}

/** Plans an element that prints as a picture in a box, with everything that images and components share. */
export function planPicture(design: Element, context: CompileContext, options: PictureOptions): ElementPlan {
  const plan = planValued(design, context, options, options.links, options.expressions ?? []);
  return { design, createFiller: (fill) => new PictureFiller(plan, fill, options.createPainter(fill)) };
}

export class PictureFiller<Design extends Element = Element> extends ValuedFiller<Design> {
  /** A picture at its real size may be narrower than its element, and is then aligned within it. */
  protected width: number;
  protected indent = 0;

  constructor(
    plan: ValuedPlan<Design>,
    context: FillContext,
    private readonly painter: Painter,
  ) {
    super(plan, context);
    this.width = plan.design.width;
  }

  protected evaluateValue(moment: Moment): Work {
    return this.painter.evaluate(moment);
  }

  protected printValue(into: PrintElement[], x: number, y: number, height: number): void {
    const { style, source } = this.appearance;
    const { width, link, anchor } = this;
    const { leftPadding, rightPadding, topPadding, bottomPadding } = style.box;
    const picture = this.painter.paint(width - leftPadding - rightPadding, height - topPadding - bottomPadding, style);
    // An image without a picture still shows its box; a barcode without a code shows nothing.
    if (!picture && this.design.kind !== 'image') return;
    const isTurned = picture && this.design.kind === 'image' && style.rotation !== 'None';
    const shown = isTurned ? turnPicture(picture, style) : { picture, style };
    into.push({ kind: 'image', x: x + this.indent, y, width, height, source, link, anchor, ...shown });
  }
}
