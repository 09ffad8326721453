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
}

/** A colour may be computed anew for every row. */
const MAX_VARIANTS = 1000;

function merge(strongestFirst: readonly StyleLayer[], part: 'attributes' | 'sides'): StyleAttributes {
  return strongestFirst.reduceRight((merged, layer) => Object.assign(merged, layer[part]), {});
}

/** The looks that one element can take. Equal outcomes of its conditions give the very same object. */
export class ElementStyle {
  readonly conditions: readonly Expression[];
  /** The look when no condition holds. */
  readonly base: Style;
  private readonly outcomes: Outcome = {};
  private variants: Map<string, ElementStyle> | undefined;

  /** `lineage` is the element's style followed by its ancestors, and `defaults` the same of the default style. */
  constructor(
    private readonly node: Styled,
    private readonly kind: StyleKind,
    private readonly lineage: readonly DeclaredStyle[],
    private readonly defaults: readonly DeclaredStyle[],
  ) {
    this.conditions = lineage.flatMap((style) => style.conditionalStyles.flatMap(({ condition }) => condition ?? []));
    this.base = this.resolve([]);
  }

  /** `truths` tells, by index, which of the conditions hold. */
  resolve(truths: readonly boolean[]): Style {
    let outcome = this.outcomes;
    for (let index = 0; index < this.conditions.length; index++) {
      outcome = truths[index] ? (outcome.whenTrue ??= {}) : (outcome.whenFalse ??= {});
    }
    return (outcome.style ??= resolveStyle(this.node.ownStyle, this.inherited(truths), this.kind));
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

  /** An earlier condition wins over a later one, and a style's own attributes over its parent's conditions. */
  private inherited(truths: readonly boolean[]): StyleAttributes {
    let index = 0;
    const strongestFirst = this.lineage.flatMap((style) => [
      ...style.conditionalStyles.filter(({ condition }) => condition && truths[index++]),
      style,
    ]);
    if (strongestFirst.length === this.lineage.length) return merge([...this.lineage, ...this.defaults], 'attributes');
    // While a condition holds, JasperReports flattens the styles into a new one. That one does not inherit from the
    // default style, and in it any layer's single side wins over any layer's all-round pen or padding.
    return { ...merge(strongestFirst, 'attributes'), ...merge(strongestFirst, 'sides') };
  }
}
