import type { CompileContext } from '../../compile/compile-context.js';
import type { Formula, Moment } from '../../compile/expression-scope.js';
import type { TextField } from '../../design/index.js';
import { FillError } from '../../faults.js';
import { equals, valueFormatter, JavaException, type Environment, type Value } from '../../java/index.js';
import type { PrintElement, Region } from '../../print/page.js';
import { textRules, type TextRules } from '../../text/text-rules.js';
import type { TextLayout } from '../../text/typesetter.js';
import type { FillContext } from '../fill-context.js';
import type { Work } from '../task.js';
import type { ElementPlan, Space } from './element-filler.js';
import { TOO_LOW } from './static-text.js';
import { planValued, ValuedFiller, type ValuedPlan } from './valued-filler.js';

interface TextFieldPlan extends ValuedPlan<TextField> {
  readonly value: Formula;
  readonly pattern: Formula | undefined;
  readonly rules: TextRules;
  /** For where the text cannot go on to another page. */
  readonly finalRules: TextRules;
  readonly consumesSpace: string | undefined;
}

/** Unless this is false, a text that goes on to the next page reaches to the bottom of this one. */
const CONSUME_SPACE = 'net.sf.jasperreports.consume.space.on.overflow';

export function planTextField(design: TextField, context: CompileContext): ElementPlan {
  const { expression, patternExpression, textAdjust } = design;
  const property = (name: string) => context.property(name, design);
  const plan: TextFieldPlan = {
    ...planValued(design, context, design, design, [expression, patternExpression]),
    value: context.scope.compile(expression),
    pattern: context.scope.optional(patternExpression),
    consumesSpace: property(CONSUME_SPACE),
    rules: textRules(textAdjust, property),
    finalRules: textRules(textAdjust === 'StretchHeight' ? 'CutText' : textAdjust, property),
  };
  return { design, createFiller: (fill) => new TextFieldFiller(plan, fill) };
}

class TextFieldFiller extends ValuedFiller<TextField> {
  /** Undefined until there has been one. */
  private value: Value | undefined = undefined;
  private previousValue: Value | undefined = undefined;
  private text = '';
  private pattern: string | undefined = undefined;
  private region: Region | undefined = undefined;
  private format: ((value: NonNullable<Value>) => string) | undefined = undefined;
  private layout: TextLayout | undefined = undefined;
  private layoutHeight = 0;

  constructor(
    private readonly plan: TextFieldPlan,
    context: FillContext,
  ) {
    super(plan, context);
  }

  override measure(space: Space): Work {
    // A field on the band's bottom prints only on the band's last page, and so must start over on each.
    if (this.isUnfinished && this.design.positionType === 'FixRelativeToBottom') this.isUnfinished = false;
    return super.measure(space);
  }

  override rewind(): void {
    super.rewind();
    this.value = this.previousValue;
  }

  protected override isValueRepeating(): boolean {
    return this.previousValue !== undefined && equals(this.value ?? null, this.previousValue);
  }

  protected evaluateValue(moment: Moment): Work {
    const value = this.plan.value(moment);
    this.previousValue = this.value;
    this.value = value;
    this.region = moment.environment;

    if (value === null) this.text = this.appearance.style.isBlankWhenNull ? '' : 'null';
    else this.text = typeof value === 'string' ? value : this.formatValue(value, moment);
    return undefined;
  }

  protected override measureValue(room: number, { canOverflow }: Space): void {
    const { design, plan } = this;
    const { style } = this.appearance;
    const stretches = design.textAdjust === 'StretchHeight' && style.rotation === 'None';
    const goesOn = stretches && canOverflow;
    const layout = this.context.render.typesetter.layout(
      this.text,
      style,
      design.width,
      this.neededHeight,
      stretches ? room : this.neededHeight,
      goesOn ? plan.rules : plan.finalRules,
      this.isUnfinished ? this.layout : undefined,
    );
    this.layout = layout;
    this.continueLater(goesOn && layout.isCut);
    this.isStuck = this.overflows && layout.end === layout.start;
    if (this.overflows && this.takesAllRoom()) this.neededHeight = room;
    else if (stretches) this.neededHeight = Math.max(this.neededHeight, Math.min(layout.height, room));
    this.layoutHeight = this.neededHeight;
    if (design.removeLineWhenBlank && layout.text.trim() === '') this.isPrinting = false;
    if (!layout.isCut || goesOn) return;
    const { faults } = this.context.render;
    if (layout.end === 0) faults.warn('layout', TOO_LOW, design);
    else if (stretches) this.warnOfCut();
  }

  protected override fitValue(height: number): void {
    const { typesetter } = this.context.render;
    const { width, height: designHeight } = this.design;
    this.layoutHeight = Math.min(height, designHeight);
    const { text, layoutHeight, plan } = this;
    this.layout = typesetter.layout(text, this.appearance.style, width, layoutHeight, layoutHeight, plan.finalRules);
  }

  protected printValue(into: PrintElement[], x: number, y: number, height: number): void {
    const { width, textAdjust } = this.design;
    const { typesetter } = this.context.render;
    const { style, source } = this.appearance;
    const layout = this.layout!;
    into.push({
      kind: 'text',
      x,
      y,
      width,
      height,
      style,
      source,
      link: this.link,
      // A text that runs over several pages is found where it starts.
      anchor: layout.start === 0 ? this.anchor : undefined,
      block: height === this.layoutHeight ? layout : typesetter.refit(layout, style, width, height, textAdjust),
      fullText: this.text,
      value: this.value,
      pattern: this.pattern,
      region: this.region,
    });
  }

  private takesAllRoom(): boolean {
    if (!this.context.band.canOverflow) return false;
    return (this.appearance.source.properties?.[CONSUME_SPACE] ?? this.plan.consumesSpace)?.trim() !== 'false';
  }

  private formatValue(value: NonNullable<Value>, moment: Moment): string {
    const chosen = this.plan.pattern?.(moment);
    const pattern = typeof chosen === 'string' ? chosen : this.appearance.style.pattern;
    try {
      return this.formatterFor(pattern, moment.environment)(value);
    } catch (error) {
      if (!(error instanceof JavaException)) throw error;
      throw new FillError(`cannot format with the pattern '${pattern}': ${error.message}`, this.design, {
        cause: error,
      });
    }
  }

  private formatterFor(pattern: string | undefined, { locale, timeZone }: Environment) {
    if (!this.format || pattern !== this.pattern) {
      this.format = valueFormatter(pattern, locale, timeZone);
      this.pattern = pattern;
    }
    return this.format;
  }
}
