import type {
  FOOTER_POSITIONS,
  Field,
  Parameter,
  Query,
  ReturnValue,
  RunArguments,
  SortField,
  Variable,
} from './dataset.js';
import type { Child } from './elements.js';
import type { Expression, HasProperties, Properties, Source } from './source.js';
import type { Style } from './style.js';

export const SPLIT_TYPES = ['Stretch', 'Prevent', 'Immediate'] as const;
export const WHEN_NO_DATA_TYPES = ['NoPages', 'BlankPage', 'AllSectionsNoDetail', 'NoDataSection'] as const;
export const PRINT_ORDERS = ['Vertical', 'Horizontal'] as const;

export type SplitType = (typeof SPLIT_TYPES)[number];

export interface Band extends Source {
  readonly height: number;
  readonly splitType: SplitType;
  readonly printWhen?: Expression;
  readonly properties: Properties;
  readonly children: readonly Child[];
  readonly returnValues: readonly ReturnValue[];
}

/** One report within a book. */
export interface Part extends Source, RunArguments {
  readonly properties: Properties;
  readonly printWhen?: Expression;
  readonly name?: Expression;
  readonly evaluationTime: 'Now' | 'Report' | 'Group';
  readonly evaluationGroup?: string;
  /** Gives the part's report. */
  readonly expression?: Expression;
}

/** A book's sections hold parts; any other report's hold bands. */
export interface Section {
  readonly bands: readonly Band[];
  readonly parts: readonly Part[];
}

export interface Group extends Source {
  readonly name: string;
  readonly expression?: Expression;
  readonly header: Section;
  readonly footer: Section;
  readonly startNewColumn: boolean;
  readonly startNewPage: boolean;
  readonly resetPageNumber: boolean;
  readonly reprintHeaderOnEachPage: boolean;
  readonly reprintHeaderOnEachColumn: boolean;
  readonly minHeightToStartNewPage: number;
  readonly minDetailsToStartFromTop: number;
  readonly footerPosition: (typeof FOOTER_POSITIONS)[number];
  readonly keepTogether: boolean;
  readonly preventOrphanFooter: boolean;
}

/** Holds only what the template declares: built-in parameters and variables are the fill's. */
export interface Dataset extends Source, HasProperties {
  /** The main dataset has the report's name. */
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly query?: Query;
  readonly fields: readonly Field[];
  readonly sortFields: readonly SortField[];
  readonly variables: readonly Variable[];
  readonly filter?: Expression;
  readonly groups: readonly Group[];
  readonly resourceBundle?: string;
  readonly whenResourceMissing: 'Null' | 'Empty' | 'Key' | 'Error';
}

/** A template in any of the three syntaxes, with defaults filled in and deprecated attributes translated. */
export interface ReportDesign extends Source {
  readonly name: string;
  readonly language: 'java' | 'groovy';
  /** As written, such as `java.util.*` or `static java.lang.Math.max`. */
  readonly imports: readonly string[];
  /** The same map as the main dataset's. */
  readonly properties: Properties;

  readonly pageWidth: number;
  readonly pageHeight: number;
  readonly orientation: 'Portrait' | 'Landscape';
  readonly leftMargin: number;
  readonly rightMargin: number;
  readonly topMargin: number;
  readonly bottomMargin: number;
  readonly columnCount: number;
  readonly columnWidth: number;
  readonly columnSpacing: number;
  readonly columnDirection: 'LTR' | 'RTL';
  readonly printOrder: (typeof PRINT_ORDERS)[number];

  readonly sectionType: 'Band' | 'Part';
  readonly whenNoData: (typeof WHEN_NO_DATA_TYPES)[number];
  readonly titleNewPage: boolean;
  readonly summaryNewPage: boolean;
  readonly summaryWithPageHeaderAndFooter: boolean;
  readonly floatColumnFooter: boolean;
  readonly ignorePagination: boolean;

  /** Each gives the location of a `.jrtx` file. */
  readonly templates: readonly Expression[];
  readonly styles: readonly Style[];
  readonly mainDataset: Dataset;
  readonly subDatasets: readonly Dataset[];

  readonly background?: Band;
  readonly title?: Band;
  readonly pageHeader?: Band;
  readonly columnHeader?: Band;
  readonly detail: Section;
  readonly columnFooter?: Band;
  readonly pageFooter?: Band;
  readonly lastPageFooter?: Band;
  readonly summary?: Band;
  readonly noData?: Band;
}
