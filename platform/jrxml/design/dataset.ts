import type { Expression, HasProperties, NamedExpression, Properties, Source } from './source.js';

export const CALCULATIONS = [
  'Nothing',
  'Count',
  'DistinctCount',
  'Sum',
  'Average',
  'Lowest',
  'Highest',
  'StandardDeviation',
  'Variance',
  'System',
  'First',
] as const;
export const RESET_TYPES = ['None', 'Report', 'Page', 'Column', 'Group', 'Master'] as const;
export const INCREMENT_TYPES = ['None', 'Report', 'Page', 'Column', 'Group'] as const;
export const FOOTER_POSITIONS = ['Normal', 'StackAtBottom', 'ForceAtBottom', 'CollateAtBottom'] as const;

export type Calculation = (typeof CALCULATIONS)[number];
export type ResetType = (typeof RESET_TYPES)[number];
export type IncrementType = (typeof INCREMENT_TYPES)[number];

/** A parameter, field or variable. */
export interface Declaration extends Source {
  readonly name: string;
  /** As written, such as `java.math.BigDecimal`. */
  readonly className: string;
}

export interface Parameter extends Declaration {
  readonly properties: Properties;
  readonly description?: string;
  readonly isForPrompting: boolean;
  /** The class of a collection's items. */
  readonly nestedClassName?: string;
  readonly defaultValue?: Expression;
  readonly evaluationTime?: 'Early' | 'Late';
}

export interface Field extends Declaration, HasProperties {
  /** JSON, XPath and bean sources take this as the field's path. */
  readonly description?: string;
}

export interface Variable extends Declaration {
  readonly calculation: Calculation;
  readonly resetType: ResetType;
  readonly resetGroup?: string;
  readonly incrementType: IncrementType;
  readonly incrementGroup?: string;
  readonly expression?: Expression;
  readonly initialValue?: Expression;
}

export interface SortField extends Source {
  readonly name: string;
  readonly order: 'Ascending' | 'Descending';
  readonly type: 'Field' | 'Variable';
}

export interface Query extends Source {
  /** In lower case: `sql`, `json`, `xpath`, `csv`... */
  readonly language: string;
  /** May be empty. */
  readonly text: string;
}

export interface ReturnValue extends Source {
  readonly toVariable: string;
  readonly calculation: Calculation;
  /** Set for a subreport, part or dataset run. */
  readonly fromVariable?: string;
  /** Set for a band. */
  readonly expression?: Expression;
}

/** What a subreport, part or dataset run hands to the dataset it starts, and takes back. */
export interface RunArguments {
  readonly parametersMap?: Expression;
  readonly parameters: readonly NamedExpression[];
  readonly connection?: Expression;
  readonly dataSource?: Expression;
  readonly returnValues: readonly ReturnValue[];
}

export interface DatasetRun extends Source, RunArguments {
  readonly subDataset: string;
  readonly properties: Properties;
}

/** How a chart or crosstab gathers its data. */
export interface ElementDataset {
  readonly resetType: ResetType;
  readonly resetGroup?: string;
  readonly incrementType: IncrementType;
  readonly incrementGroup?: string;
  readonly incrementWhen?: Expression;
  readonly run?: DatasetRun;
}
