import type { CompileContext } from '../../compile/compile-context.js';
import type { ExpressionScope, Formula, Moment } from '../../compile/expression-scope.js';
import type { Element, ElementBase, Styled } from '../../design/index.js';
import { toText } from '../../java/index.js';
import type { ElementSource, Properties } from '../../print/page.js';
import type { Style } from '../../print/style.js';
import type { ElementStyle, StyleSheet } from '../../style/style-sheet.js';
import type { ReportStyles } from '../report-styles.js';

type Node = Styled & Partial<Pick<ElementBase, 'key' | 'properties' | 'propertyExpressions' | 'styleExpression'>>;
type Kind = Element['kind'] | 'cell';

interface Look {
  readonly style: ElementStyle;
  readonly conditions: readonly Formula[];
}

export interface AppearancePlan {
  readonly source: ElementSource;
  readonly styleName: Formula | undefined;
  readonly properties: readonly { readonly name: string; readonly formula: Formula }[];
  lookIn(sheet: StyleSheet, styleName?: string): Look;
}

/** The rest are the notes of a designer tool. */
const ENGINE_PROPERTY = 'net.sf.jasperreports.';
const STYLE_PROPERTY = 'net.sf.jasperreports.style.';

export function planAppearance(node: Node, kind: Kind, context: CompileContext): AppearancePlan {
  const { scope, origin, report } = context;
  const plan: AppearancePlan = {
    source: { key: node.key, origin, properties: engineProperties(node.properties ?? []) },
    styleName: scope.optional(node.styleExpression),
    properties: (node.propertyExpressions ?? [])
      .filter(({ name }) => name.startsWith(ENGINE_PROPERTY))
      .map(({ name, expression }) => ({ name, formula: scope.compile(expression) })),
    lookIn: lookFinder(node, kind, scope),
  };
  // Faults of a style are reported now, rather than at the first row that uses it.
  if (report.styles) plan.lookIn(report.styles);
  return plan;
}

function lookFinder(node: Node, kind: Kind, scope: ExpressionScope): AppearancePlan['lookIn'] {
  const bySheet = new WeakMap<StyleSheet, Map<string | undefined, Look>>();
  return (sheet, styleName = node.styleName) => {
    const looks = bySheet.get(sheet) ?? bySheet.set(sheet, new Map()).get(sheet)!;
    let look = looks.get(styleName);
    if (!look) {
      const style = sheet.styleOf(node, kind, styleName);
      look = { style, conditions: style.conditions.map((condition) => scope.compile(condition)) };
      looks.set(styleName, look);
    }
    return look;
  };
}

export function engineProperties(properties: Iterable<readonly [string, string]>): Properties | undefined {
  const kept = [...properties].filter(([name]) => name.startsWith(ENGINE_PROPERTY));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** The style and properties of an element or cell, which conditions and expressions may change from row to row. */
export class Appearance {
  style: Style;
  source: ElementSource;
  private readonly look: Look;
  private readonly isConstant: boolean;
  private readonly truths: boolean[] = [];

  constructor(
    private readonly plan: AppearancePlan,
    private readonly styles: ReportStyles,
  ) {
    this.look = plan.lookIn(styles.sheet);
    this.style = this.look.style.base;
    this.source = plan.source;
    this.isConstant = this.look.conditions.length === 0 && plan.properties.length === 0 && !plan.styleName;
  }

  /** Which of the style's conditions held at the latest evaluation. */
  get heldConditions(): readonly boolean[] {
    return this.truths;
  }

  /** With `held`, the conditions are not asked again. */
  evaluate(moment: Moment, held?: readonly boolean[]): void {
    if (this.isConstant) return;
    const name = this.plan.styleName?.(moment);
    const { style, conditions } = typeof name === 'string' ? this.plan.lookIn(this.styles.sheet, name) : this.look;
    this.truths.length = conditions.length;
    for (let index = 0; index < conditions.length; index++)
      this.truths[index] = held?.[index] ?? conditions[index]!(moment) === true;
    const withProperties = this.plan.properties.length > 0 ? this.applyProperties(style, moment) : style;
    this.style = withProperties.resolve(this.truths, this.styles);
  }

  private applyProperties(style: ElementStyle, moment: Moment): ElementStyle {
    const values = this.plan.properties.flatMap(({ name, formula }) => {
      const value = formula(moment);
      return value === null ? [] : [[name, toText(value, moment.environment)] as const];
    });
    const { key, origin, properties } = this.plan.source;
    this.source = {
      key,
      origin,
      properties: { ...properties, ...Object.fromEntries(values) },
      design: this.plan.source,
    };
    const ofStyle = values.filter(([name]) => name.startsWith(STYLE_PROPERTY));
    return ofStyle.length > 0 ? style.withProperties(new Map(ofStyle)) : style;
  }
}
