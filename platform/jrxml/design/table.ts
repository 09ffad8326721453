import type { DatasetRun } from './dataset.js';
import type { Child, ElementBase } from './elements.js';
import type { SplitType } from './report.js';
import type { Expression, HasProperties, Properties, Source } from './source.js';
import type { Styled } from './style.js';

export const TABLE_SECTIONS = ['tableHeader', 'columnHeader', 'columnFooter', 'tableFooter'] as const;

export interface TableCell extends Styled {
  readonly height: number;
  readonly rowSpan: number;
  readonly properties: Properties;
  readonly children: readonly Child[];
}

/** What a column holds (cells), or a table states (rows), for each section but the detail. */
export type TableSections<T> = { readonly [Name in (typeof TABLE_SECTIONS)[number]]?: T } & {
  /** By group name. */
  readonly groupHeaders: ReadonlyMap<string, T>;
  readonly groupFooters: ReadonlyMap<string, T>;
};

interface ColumnBase extends Source, HasProperties, TableSections<TableCell> {
  readonly width: number;
  readonly printWhen?: Expression;
}

export interface SingleColumn extends ColumnBase {
  readonly kind: 'column';
  readonly detail?: TableCell;
}

export interface ColumnGroup extends ColumnBase {
  readonly kind: 'columnGroup';
  readonly columns: readonly TableColumn[];
}

export type TableColumn = SingleColumn | ColumnGroup;

export interface TableRow extends Source {
  readonly printWhen?: Expression;
  readonly splitType?: SplitType;
}

export interface Table extends ElementBase {
  readonly kind: 'table';
  readonly run: DatasetRun;
  readonly whenNoData: 'Blank' | 'NoDataCell' | 'AllSectionsNoDetail';
  readonly columns: readonly TableColumn[];
  readonly rows: TableSections<TableRow> & { readonly detail?: TableRow };
  readonly noData?: TableCell;
}

export interface List extends ElementBase {
  readonly kind: 'list';
  readonly run: DatasetRun;
  readonly printOrder: 'Vertical' | 'Horizontal';
  readonly ignoreWidth: boolean;
  readonly contents: Source & {
    readonly height: number;
    readonly width?: number;
    readonly children: readonly Child[];
  };
}
