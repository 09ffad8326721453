import type { Expression, Properties } from '../design/source.js';
import type { Style as DeclaredStyle, StyleAttributes, Styled, StyleLayer } from '../design/style.js';
import type { Style } from '../print/style.js';
import { resolveStyle, type StyleKind } from './resolve-style.js';
import { attributesFromProperties, styleProperties } from './style-properties.js';

/** A tree of the outcomes met so far, one level for each condition. */
interface Outcome {
  whenTrue?: Outcome;
  whenFalse?: Outcome;
  style?: Style;
  blend?: Blend | undefined;
  /** The look under another report's blend of the same name. */
  borrowed?: WeakMap<DeclaredStyle, Style>;
}

/** A style with some of its conditions holding. `name` tells which style and which conditions. */
export interface Blend {
  readonly name: string;
  readonly style: DeclaredStyle;
  readonly attributes: StyleAttributes;
}

/** Gives the first blend of that name that a report has met. */
export interface Blends {
  first(blend: Blend): Blend;
}

/** A colour may be computed anew for every row. */
const MAX_VARIANTS = 1000;

function merge(strongestFirst: readonly StyleLayer[], part: 'attributes' | 'sides'): StyleAttributes {
  return strongestFirst.reduceRight((merged, layer) => Object.assign(merged, layer[part]), {});
}

/** The looks that one element can take. Equal outcomes of its conditions give the very same object. */
export class ElementStyle {
  private static readonly byBase = new WeakMap<Style, ElementStyle>();
  readonly conditions: readonly Expression[];
  /** The look when no condition holds. */
  readonly base: Style;
  private readonly outcomes: Outcome = {};
  private variants: Map<string, ElementStyle> | undefined;

  /** `lineage` is the element's style followed by its ancestors, and `defaults` the same of the default style. An
   * element that names no style has the one array for both. */
  constructor(
    readonly node: Styled,
    private readonly kind: StyleKind,
    private readonly lineage: readonly DeclaredStyle[],
    private readonly defaults: readonly DeclaredStyle[],
  ) {
    this.conditions = lineage.flatMap((style) => style.conditionalStyles.flatMap(({ condition }) => condition ?? []));
    this.base = this.resolve([]);
    ElementStyle.byBase.set(this.base, this);
  }

  /** Only a look in which no condition holds is known here, as only that one inherits from the default style. */
  static behind(look: Style): ElementStyle | undefined {
    return ElementStyle.byBase.get(look);
  }

  /** The look that the element would have under another default style. */
  baseUnder(defaults: readonly DeclaredStyle[]): Style {
    const named = this.lineage === this.defaults ? [] : this.lineage;
    return resolveStyle(this.node.ownStyle, merge([...named, ...defaults], 'attributes'), this.kind);
  }

  /** `truths` tells, by index, which of the conditions hold. */
  resolve(truths: readonly boolean[], blends?: Blends): Style {
    let outcome = this.outcomes;
    for (let index = 0; index < this.conditions.length; index++) {
      outcome = truths[index] ? (outcome.whenTrue ??= {}) : (outcome.whenFalse ??= {});
    }
    if (!outcome.style) {
      outcome.blend = this.blend(truths);
      outcome.style = outcome.blend ? this.over(outcome.blend) : this.baseUnder(this.defaults);
    }
    const first = outcome.blend && blends?.first(outcome.blend);
    if (!first || first.style === this.lineage[0]) return outcome.style;
    const borrowed = (outcome.borrowed ??= new WeakMap());
    return borrowed.get(first.style) ?? borrowed.set(first.style, this.over(first)).get(first.style)!;
  }

  /** The same element with `net.sf.jasperreports.style.*` properties over its own attributes. */
  withProperties(properties: Properties): ElementStyle {
    const key = styleProperties(properties).join('\n');
    if (key === '') return this;
    if (!this.variants || this.variants.size >= MAX_VARIANTS) this.variants = new Map();
    let variant = this.variants.get(key);
    if (!variant) {
      const ownStyle = { ...this.node.ownStyle, ...attributesFromProperties(properties, this.node) };
      variant = new ElementStyle({ ...this.node, ownStyle }, this.kind, this.lineage, this.defaults);
      this.variants.set(key, variant);
    }
    return variant;
  }

  private over({ attributes }: Blend): Style {
    return resolveStyle(this.node.ownStyle, attributes, this.kind);
  }

  /** An earlier condition wins over a later one, and a style's own attributes over its parent's conditions. */
  private blend(truths: readonly boolean[]): Blend | undefined {
    let index = 0;
    const strongestFirst = this.lineage.flatMap((style) => [
      ...style.conditionalStyles.filter(({ condition }) => condition && truths[index++]),
      style,
    ]);
    if (strongestFirst.length === this.lineage.length) return undefined;
    // While a condition holds, JasperReports flattens the styles into a new one. That one does not inherit from the
    // default style, and in it any layer's single side wins over any layer's all-round pen or padding.
    const attributes = { ...merge(strongestFirst, 'attributes'), ...merge(strongestFirst, 'sides') };
    const style = this.lineage[0]!;
    const held = truths.flatMap((holds, position) => (holds ? [position] : []));
    return { name: `${style.name}|${held.join()}`, style, attributes };
  }
}
