import type { CompileContext } from '../../compile/compile-context.js';
import type { Formula, Moment } from '../../compile/expression-scope.js';
import type { TextField } from '../../design/index.js';
import { Appearance } from '../../fill/elements/appearance.js';
import { planBasics, type Basics } from '../../fill/elements/element-filler.js';
import { planLinks, type LinksPlan } from '../../fill/elements/links.js';
import type { FillContext } from '../../fill/fill-context.js';
import { valueFormatter, type Value } from '../../java/index.js';
import type { Hyperlink } from '../../print/link.js';
import type { PrintText } from '../../print/page.js';
import { textRules, type TextRules } from '../../text/text-rules.js';
import type { TextLayout } from '../../text/typesetter.js';

export interface PartPlan extends Basics<TextField> {
  readonly value: Formula;
  readonly pattern: Formula;
  readonly links: LinksPlan;
  readonly rules: TextRules;
}

export function planPart(design: TextField, context: CompileContext): PartPlan {
  if (design.evaluationTime !== 'Now') {
    context.faults.warn('unsupported', 'the texts of an icon label are always evaluated at once', design);
  }
  return {
    ...planBasics(design, context),
    value: context.scope.compile(design.expression),
    pattern: context.scope.compile(design.patternExpression),
    links: planLinks(design, context.scope),
    rules: textRules(design.textAdjust, (name) => context.property(name, design)),
  };
}

/** The icon or the label: a text field that is only as wide as its text. */
export class Part {
  readonly appearance: Appearance;
  /** Kept when the text is finished, so that the other part stays in place on later pages. */
  width = 0;
  /** What is printed on this page. */
  layout: TextLayout | undefined;
  private text: string | undefined;
  private value: Value = null;
  private pattern: string | undefined;
  private link: Hyperlink | undefined;
  private previous: TextLayout | undefined;
  private room = 0;

  constructor(
    private readonly plan: PartPlan,
    private readonly fill: FillContext,
  ) {
    this.appearance = new Appearance(plan.appearance, fill.styles);
  }

  get goesOn(): boolean {
    return this.layout?.isCut === true && this.plan.rules.adjust === 'StretchHeight';
  }

  evaluate(moment: Moment): void {
    const { plan } = this;
    this.text = undefined;
    if (plan.printWhen && plan.printWhen(moment) !== true) return;
    this.appearance.evaluate(moment);
    const { isBlankWhenNull, pattern } = this.appearance.style;
    const { locale, timeZone } = moment.environment;
    const chosen = plan.pattern(moment);
    this.pattern = typeof chosen === 'string' ? chosen : pattern;
    this.value = plan.value(moment);
    this.link = plan.links.link?.(moment);
    if (this.value !== null) this.text = valueFormatter(this.pattern, locale, timeZone)(this.value);
    else if (!isBlankWhenNull) this.text = 'null';
  }

  restart(): void {
    this.layout = undefined;
    this.width = 0;
  }

  /** Lays out the next piece of the text, and finds the width that it needs with `slack` points to spare. */
  measure(width: number, height: number, slack: number): void {
    const isDue = this.width === 0 || this.goesOn || this.plan.design.printWhenDetailOverflows;
    this.previous = this.goesOn ? this.layout : undefined;
    this.room = height;
    this.layout = isDue ? this.layOut(width) : undefined;
    if (!this.layout) return;
    const { leftPadding, rightPadding } = this.appearance.style.box;
    const { runs } = this.layout;
    const left = runs.reduce((least, run) => Math.min(least, run.x), runs[0]?.x ?? 0);
    const right = runs.reduce((most, run) => Math.max(most, run.x + run.width), left);
    const needed = Math.max(Math.trunc(right - left) + slack, Math.ceil(right - left));
    this.width = Math.max(1, Math.min(width, needed + leftPadding + rightPadding));
  }

  print(x: number, y: number, width: number, height: number): PrintText[] {
    const { text = '', value, pattern, link } = this;
    // Laid out again, since centred and right-aligned lines depend on the final width.
    const block = this.layout && this.layOut(width);
    if (!block) return [];
    const { style, source } = this.appearance;
    return [
      {
        kind: 'text',
        x,
        y,
        width,
        height,
        style,
        source,
        link,
        anchor: undefined,
        block,
        fullText: text,
        value,
        pattern,
      },
    ];
  }

  private layOut(width: number): TextLayout | undefined {
    if (this.text === undefined) return undefined;
    const { typesetter } = this.fill.render;
    return typesetter.layout(
      this.text,
      this.appearance.style,
      width,
      this.room,
      this.room,
      this.plan.rules,
      this.previous,
    );
  }
}
