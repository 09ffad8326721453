import type { CompileContext } from '../../compile/compile-context.js';
import type { StaticText } from '../../design/index.js';
import type { PrintElement } from '../../print/page.js';
import type { Style } from '../../print/style.js';
import type { TextBlock } from '../../print/text-block.js';
import { textRules, type TextRules } from '../../text/text-rules.js';
import type { FillContext } from '../fill-context.js';
import { ElementFiller, planBasics, type Basics, type ElementPlan } from './element-filler.js';

export const TOO_LOW = 'the box is lower than one line of its font, so it is left blank';

export function planStaticText(design: StaticText, context: CompileContext): ElementPlan {
  const basics = planBasics(design, context);
  const rules = textRules('CutText', (name) => context.property(name, design));
  return { design, createFiller: (fill) => new StaticTextFiller(basics, fill, rules) };
}

class StaticTextFiller extends ElementFiller<StaticText> {
  private last: { readonly style: Style; readonly height: number; readonly block: TextBlock } | undefined = undefined;

  constructor(
    basics: Basics<StaticText>,
    context: FillContext,
    private readonly rules: TextRules,
  ) {
    super(basics, context);
  }

  print(into: PrintElement[], x: number, y: number): void {
    const { height } = this;
    const { width, text } = this.design;
    const { style, source } = this.appearance;
    if (this.last?.style !== style || this.last.height !== height)
      this.last = { style, height, block: this.layOut(style) };
    into.push({
      kind: 'text',
      x,
      y,
      width,
      height,
      style,
      source,
      link: undefined,
      anchor: undefined,
      block: this.last.block,
      fullText: text,
      value: text,
      pattern: undefined,
      region: undefined,
    });
  }

  /** Stretching makes the box taller, but lets in no more text. */
  private layOut(style: Style): TextBlock {
    const { typesetter, faults } = this.context.render;
    const { text, width } = this.design;
    const layout = typesetter.layout(text, style, width, this.neededHeight, this.neededHeight, this.rules);
    if (layout.isCut && layout.end === 0) faults.warn('layout', TOO_LOW, this.design);
    return this.height === this.neededHeight ? layout : typesetter.refit(layout, style, width, this.height, 'CutText');
  }
}
