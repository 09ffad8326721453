import type { Calculation, ElementDataset } from './dataset.js';
import type { Child, ElementBase } from './elements.js';
import type { Expression, NamedExpression, Properties, Source } from './source.js';
import type { Styled } from './style.js';

/** It has no size of its own: that follows from the groups and cells around it. */
export interface CellContents extends Styled {
  readonly properties: Properties;
  readonly children: readonly Child[];
}

export interface Bucket extends Source {
  readonly className: string;
  readonly order: 'Ascending' | 'Descending' | 'None';
  readonly expression?: Expression;
  readonly orderBy?: Expression;
  readonly comparator?: Expression;
}

interface CrosstabGroup extends Source {
  readonly name: string;
  readonly bucket: Bucket;
  readonly totalPosition: 'None' | 'Start' | 'End';
  readonly mergeHeaderCells: boolean;
  readonly header?: CellContents;
  readonly totalHeader?: CellContents;
}

export interface CrosstabRowGroup extends CrosstabGroup {
  readonly width: number;
  readonly headerPosition: 'Top' | 'Middle' | 'Bottom' | 'Stretch';
}

export interface CrosstabColumnGroup extends CrosstabGroup {
  readonly height: number;
  readonly headerPosition: 'Left' | 'Center' | 'Right' | 'Stretch';
  /** This group's share of the corner above the row headers. */
  readonly crosstabHeader?: CellContents;
}

export interface Measure extends Source {
  readonly name: string;
  readonly className: string;
  readonly calculation: Calculation;
  readonly percentageOf: 'None' | 'GrandTotal';
  readonly expression?: Expression;
}

export interface CrosstabCell extends Source {
  readonly width?: number;
  readonly height?: number;
  readonly rowTotalGroup?: string;
  readonly columnTotalGroup?: string;
  readonly contents?: CellContents;
}

export interface CrosstabTitleCell extends Source {
  readonly height: number;
  readonly contentsPosition: 'Left' | 'Center' | 'Right' | 'Stretch';
  readonly contents?: CellContents;
}

export interface Crosstab extends ElementBase {
  readonly kind: 'crosstab';
  readonly repeatColumnHeaders: boolean;
  readonly repeatRowHeaders: boolean;
  readonly columnBreakOffset: number;
  readonly runDirection: 'LTR' | 'RTL';
  readonly ignoreWidth?: boolean;
  readonly horizontalPosition?: 'Left' | 'Center' | 'Right';
  readonly parameters: readonly (NamedExpression & { readonly className: string })[];
  readonly parametersMap?: Expression;
  readonly dataset: ElementDataset;
  readonly dataPreSorted: boolean;
  readonly titleCell?: CrosstabTitleCell;
  readonly headerCell?: CellContents;
  readonly rowGroups: readonly CrosstabRowGroup[];
  readonly columnGroups: readonly CrosstabColumnGroup[];
  readonly measures: readonly Measure[];
  readonly cells: readonly CrosstabCell[];
  readonly whenNoDataCell?: CellContents;
}
