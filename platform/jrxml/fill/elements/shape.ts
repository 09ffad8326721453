import type { CompileContext } from '../../compile/compile-context.js';
import type { Element, Ellipse, Line, Rectangle } from '../../design/index.js';
import type { PrintElement } from '../../print/page.js';
import { ElementFiller, planBasics, type ElementPlan } from './element-filler.js';

type Shape = Line | Rectangle | Ellipse;

export function planShape(design: Shape, context: CompileContext): ElementPlan {
  const basics = planBasics(design, context);
  return { design, createFiller: (fill) => new ShapeFiller(basics, fill) };
}

/** Keeps an element's room and prints nothing in it. */
export function planBlank(design: Element, context: CompileContext): ElementPlan {
  const basics = planBasics(design, context);
  return { design, createFiller: (fill) => new BlankFiller(basics, fill) };
}

class ShapeFiller extends ElementFiller<Shape> {
  print(into: PrintElement[], x: number, y: number): void {
    const { design, height } = this;
    const { width } = design;
    const { style, source } = this.appearance;
    if (design.kind === 'line')
      into.push({ kind: 'line', x, y, width, height, style, source, direction: design.direction });
    else into.push({ kind: design.kind, x, y, width, height, style, source });
  }
}

class BlankFiller extends ElementFiller {
  print(): void {}
}
