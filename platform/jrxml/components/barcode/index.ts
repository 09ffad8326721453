import type { CompileContext } from '../../compile/compile-context.js';
import type { Formula, Moment } from '../../compile/expression-scope.js';
import type { RawComponent } from '../../design/index.js';
import { FillError } from '../../faults.js';
import type { ElementPlan } from '../../fill/elements/element-filler.js';
import { planPicture, type Painter } from '../../fill/elements/picture.js';
import type { Render } from '../../fill/render.js';
import { toText } from '../../java/index.js';
import type { Drawing } from '../../print/drawing.js';
import { DEFAULT_STYLE, type Style } from '../../print/style.js';
import { readEvaluation } from '../../read/element-base.js';
import type { Barcode, Message } from './design.js';
import { drawBarcode } from './draw.js';
import { BarcodeError } from './encoder.js';
import { readBarcode } from './read.js';

/** The text under the bars of an element that has no style. */
const PLAIN_FONT_SIZE = 8;
const QUOTED_LENGTH = 60;

interface BarcodePlan {
  readonly barcode: Barcode;
  readonly hasStyle: boolean;
  readonly formulas: Readonly<Record<keyof Message, Formula>>;
}

export function compile(element: RawComponent, context: CompileContext): ElementPlan {
  const barcode = readBarcode(element.node);
  const { scope } = context;
  const plan: BarcodePlan = {
    barcode,
    hasStyle: element.styleName !== undefined,
    formulas: {
      code: scope.compile(barcode.code),
      pattern: scope.compile(barcode.pattern),
      template: scope.compile(barcode.template),
      identifier: scope.compile(barcode.identifier),
    },
  };
  const evaluation = readEvaluation(element.node);
  element.node.warnOfUnread();
  return planPicture(element, context, {
    ...evaluation,
    expressions: [barcode.code],
    createPainter: ({ render }) => new BarcodePainter(plan, render),
  });
}

class BarcodePainter implements Painter {
  private message: Message | undefined;
  private last: { readonly key: string; readonly style: Style; readonly drawing: Drawing } | undefined;

  constructor(
    private readonly plan: BarcodePlan,
    private readonly render: Render,
  ) {}

  evaluate(moment: Moment): undefined {
    const textOf = (name: keyof Message) => {
      const value = this.plan.formulas[name](moment);
      return value === null ? undefined : toText(value, moment.environment);
    };
    const code = textOf('code');
    if (code === '') this.render.faults.warn('data', 'the code is empty, so no barcode is printed', this.plan.barcode);
    this.message = code
      ? { code, pattern: textOf('pattern'), template: textOf('template'), identifier: textOf('identifier') }
      : undefined;
  }

  /** A code that is the same on every page is encoded once. */
  paint(width: number, height: number, style: Style): Drawing | undefined {
    if (!this.message || width <= 0 || height <= 0) return undefined;
    const key = JSON.stringify([this.message, width, height]);
    if (this.last?.key !== key || this.last.style !== style) {
      this.last = { key, style, drawing: this.draw(this.message, width, height, style) };
    }
    return this.last.drawing;
  }

  private draw(message: Message, width: number, height: number, style: Style): Drawing {
    const { barcode, hasStyle } = this.plan;
    const isPlain = !hasStyle && style.fontSize === DEFAULT_STYLE.fontSize;
    const font = { fontName: style.fontName, fontSize: isPlain ? PLAIN_FONT_SIZE : style.fontSize };
    try {
      return drawBarcode(barcode, message, { width, height, style, font, typesetter: this.render.typesetter });
    } catch (cause) {
      if (!(cause instanceof BarcodeError)) throw cause;
      const { code } = message;
      const quoted = JSON.stringify(code.length > QUOTED_LENGTH ? `${code.slice(0, QUOTED_LENGTH)}…` : code);
      const reason = `${quoted} cannot be written as ${barcode.encoding.symbology}: ${cause.message}`;
      throw new FillError(reason, barcode, { cause });
    }
  }
}
