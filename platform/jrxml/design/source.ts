/** Where a node of the design was written. Every node extends this, so any node can be handed to a fault. */
export interface Source {
  readonly file: string;
  readonly line: number;
  /** The XML element's name, such as `textField`. */
  readonly tag: string;
}

/** Source text in the report's language. A blank expression is read as no expression. */
export interface Expression extends Source {
  readonly text: string;
  /** `simpleText`: literal text with `$P{}`, `$F{}` and `$V{}` filled in, rather than code. */
  readonly type: 'default' | 'simpleText';
}

export type Properties = ReadonlyMap<string, string>;

export interface PropertyExpression extends Source {
  readonly name: string;
  readonly expression?: Expression;
  /** Only a dataset's property expressions have one. */
  readonly evaluationTime?: 'Early' | 'Late' | 'Report';
}

export interface HasProperties {
  readonly properties: Properties;
  readonly propertyExpressions: readonly PropertyExpression[];
}

/** A parameter of a subreport, dataset run, crosstab, hyperlink or generic element. */
export interface NamedExpression extends Source {
  readonly name: string;
  readonly expression?: Expression;
}
