import type {
  Band,
  Dataset,
  Expression,
  Group,
  ReportDesign,
  Section,
  Table,
  TableSections,
} from '../../design/index.js';
import { elementOf } from './cell.js';
import { widthOf, type PlacedColumn } from './columns.js';
import { bandOf, type TableSection } from './section.js';

const WHEN_NO_DATA = {
  Blank: 'NoPages',
  NoDataCell: 'NoDataSection',
  AllSectionsNoDetail: 'AllSectionsNoDetail',
} as const;

/** No template can name a group so, since XML has no such character. */
const WHOLE_TABLE = '\0table';

/** A table is filled as a report of its own, which has a band for each of the table's sections. */
export function reportOf(
  table: Table,
  columns: readonly PlacedColumn[],
  dataset: Dataset,
  outer: ReportDesign,
): ReportDesign {
  const band = (groupCells: TableSection['groupCells'], pick: <T>(sections: TableSections<T>) => T | undefined) =>
    bandOf({ groupCells, row: pick(table.rows), cellOf: pick }, columns, table);
  const groups = dataset.groups.map((group) => ({
    ...group,
    header: sectionOf(band('above', ({ groupHeaders }) => groupHeaders.get(group.name))),
    footer: sectionOf(band('below', ({ groupFooters }) => groupFooters.get(group.name))),
  }));
  const columnFooter = band('below', (sections) => sections.columnFooter);
  const tableFooter = band('below', (sections) => sections.tableFooter);
  // The last column footer goes above the table footer, so it is printed as the end of a group of all rows.
  const hasBothFooters = columnFooter !== undefined && tableFooter !== undefined;

  const lastFooter = hasBothFooters && { ...columnFooter, printWhen: lastFooterCondition(table) };
  return {
    ...blankReport(table, outer, widthOf(columns)),
    mainDataset: { ...dataset, groups: lastFooter ? [groupOfAllRows(lastFooter), ...groups] : groups },
    whenNoData: WHEN_NO_DATA[table.whenNoData],
    title: band('above', (sections) => sections.tableHeader),
    columnHeader: columnHeaderOf(table, columns),
    detail: sectionOf(detailOf(table, columns)),
    pageFooter: columnFooter,
    lastPageFooter: hasBothFooters ? emptyBand(table) : undefined,
    summary: tableFooter,
    noData: noDataBand(table),
  };
}

function sectionOf(band: Band | undefined): Section {
  return { bands: band ? [band] : [], parts: [] };
}

function columnHeaderOf(table: Table, columns: readonly PlacedColumn[]): Band | undefined {
  const cellOf: TableSection['cellOf'] = (column) => column.columnHeader;
  return bandOf({ groupCells: 'above', row: table.rows.columnHeader, keepsFrames: true, cellOf }, columns, table);
}

function detailOf(table: Table, columns: readonly PlacedColumn[]): Band | undefined {
  const cellOf: TableSection['cellOf'] = (column) => (column.kind === 'column' ? column.detail : undefined);
  return bandOf({ groupCells: 'above', row: table.rows.detail, cellOf }, columns, table);
}

/** In JasperReports, the last column footer needs a row on its page, and obeys the detail's condition, not its own. */
function lastFooterCondition({ file, line, tag, rows }: Table): Expression {
  const text = rows.detail?.printWhen?.text.replace(/;\s*$/, '') ?? 'true';
  return { file, line, tag, type: 'default', text: `$V{PAGE_COUNT} > 0 && Boolean.TRUE.equals(${text}\n)` };
}

function emptyBand({ file, line, tag }: Table): Band {
  return { file, line, tag, height: 0, splitType: 'Prevent', properties: new Map(), children: [], returnValues: [] };
}

function noDataBand(table: Table): Band | undefined {
  const { noData, width } = table;
  if (!noData) return undefined;
  const cell = elementOf(noData, { x: 0, y: 0, width, designWidth: width, stretchType: 'NoStretch' });
  return { ...emptyBand(table), height: noData.height, children: [cell] };
}

function groupOfAllRows(footer: Band): Group {
  const { file, line, tag } = footer;
  return {
    file,
    line,
    tag,
    name: WHOLE_TABLE,
    header: sectionOf(undefined),
    footer: sectionOf(footer),
    startNewColumn: false,
    startNewPage: false,
    resetPageNumber: false,
    reprintHeaderOnEachPage: false,
    reprintHeaderOnEachColumn: false,
    minHeightToStartNewPage: 0,
    minDetailsToStartFromTop: 0,
    footerPosition: 'Normal',
    keepTogether: false,
    preventOrphanFooter: false,
  };
}

function blankReport({ file, line, tag, run }: Table, outer: ReportDesign, width: number) {
  const { language, imports, properties, pageHeight, orientation } = outer;
  return {
    file,
    line,
    tag,
    name: `${outer.name}_${run.subDataset}`,
    language,
    imports,
    properties,
    pageWidth: width,
    pageHeight,
    orientation,
    leftMargin: 0,
    rightMargin: 0,
    topMargin: 0,
    bottomMargin: 0,
    columnCount: 1,
    columnWidth: width,
    columnSpacing: 0,
    columnDirection: 'LTR',
    printOrder: 'Vertical',
    sectionType: 'Band',
    titleNewPage: false,
    summaryNewPage: false,
    summaryWithPageHeaderAndFooter: false,
    floatColumnFooter: false,
    ignorePagination: false,
    templates: [],
    styles: [],
    subDatasets: [],
  } satisfies Partial<ReportDesign>;
}
