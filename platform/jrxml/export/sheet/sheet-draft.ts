import { color as parseColor } from 'd3-color';
import type { Properties } from '../../print/page.js';
import { ExportProperties, wrongProperty } from '../export-properties.js';
import type { PlacedElement } from '../grid/grid.js';
import { columnIndex, type CellPosition } from './cell-reference.js';
import type { ElementOptions } from './element-options.js';
import { pageSetupOf, type PageFacts } from './page-setup.js';
import { ColumnDraft, type Columns } from './sheet-columns.js';
import { OF_SHEET, pickProperties } from './sheet-properties.js';
import type { Sheet } from './workbook.js';

const MAX_OUTLINE_LEVEL = 7;
/** Room on both sides of a text that its column is fitted to. */
const FIT_MARGIN = 8;

/** A sheet while its rows arrive, and what their elements' properties say of it. */
export class SheetDraft {
  readonly columns = new ColumnDraft();
  rowCount = 0;
  pageCount = 0;
  outlineLevel = 0;
  private deepestOutlineLevel = 0;
  private fromElements: Properties = {};
  private frozenRows: number | undefined;
  private frozenCut: number | undefined;
  private filterStart: { readonly row: number; readonly left: number; right: number } | undefined;

  constructor(
    readonly options: ElementOptions,
    private readonly page: Pick<PageFacts, 'width' | 'height'>,
  ) {}

  /** The name that one of its elements gives it. */
  get ownName(): string | undefined {
    return new ExportProperties(this.fromElements).text('xls.sheet.name');
  }

  /** For an element that starts in the next row. */
  noteStart(placed: PlacedElement, own: Properties): void {
    const properties = new ExportProperties(own);
    this.fromElements = { ...this.fromElements, ...pickProperties(own, OF_SHEET) };
    if (properties.choice('xls.freeze.row.edge', ['Top', 'Bottom']) === 'Top') this.frozenRows ??= this.rowCount;
    const side = properties.choice('xls.freeze.column.edge', ['Left', 'Right']);
    if (side) this.frozenCut ??= side === 'Left' ? placed.left : placed.right;
    this.noteFilter(placed, properties);
    this.noteWidth(placed, properties);
    this.noteOutline(properties);
  }

  /** For an element that ends in the last row. */
  noteEnd(properties: ExportProperties): void {
    if (properties.choice('xls.freeze.row.edge', ['Top', 'Bottom']) === 'Bottom') this.frozenRows ??= this.rowCount;
  }

  settle(): { columns: Columns; layout: Omit<Sheet, 'name' | 'rows'> } {
    const properties = new ExportProperties({ ...this.options.properties, ...this.fromElements });
    const ratio = properties.number('xls.column.width.ratio') ?? 1;
    const removesEmpty = properties.flag('xls.remove.empty.space.between.columns') ?? false;
    const columns = this.columns.settle({ removesEmpty, ratio: ratio > 0 ? ratio : 1 });
    const { margins } = this.options.report;
    const layout = {
      columnWidths: columns.widths,
      rowCount: this.rowCount,
      deepestOutlineLevel: this.deepestOutlineLevel,
      frozen: this.frozenCell(columns, properties),
      filter: this.filterRange(columns),
      showsGridlines: properties.flag('xls.show.gridlines') ?? properties.flag('xls.white.page.background') === false,
      isRightToLeft: properties.choice('xls.sheet.direction', ['LTR', 'RTL']) === 'RTL',
      tabColor: tabColorOf(properties),
      password: properties.verbatim('xls.password') || undefined,
      page: pageSetupOf(properties, { ...this.page, margins, count: this.pageCount }),
    };
    return { columns, layout };
  }

  private noteFilter({ left, right }: PlacedElement, properties: ExportProperties): void {
    const end = properties.choice('xls.auto.filter', ['Start', 'End']);
    if (end === 'Start') this.filterStart ??= { row: this.rowCount, left, right };
    if (end === 'End' && this.filterStart) this.filterStart.right = Math.max(this.filterStart.right, right);
  }

  private noteWidth({ element, left, right }: PlacedElement, properties: ExportProperties): void {
    const width = properties.number('xls.column.width');
    if (width !== undefined) this.columns.widen(left, width);
    if (element.kind !== 'text' || !properties.flag('xls.auto.fit.column')) return;
    const { text, runs } = element.block;
    const perCharacter = runs.reduce((sum, run) => sum + run.width, 0) / Math.max(1, text.length);
    const longestLine = element.fullText.split('\n').reduce((longest, line) => Math.max(longest, line.length), 0);
    this.columns.widen(left, text === '' ? right - left : perCharacter * longestLine + FIT_MARGIN);
  }

  /** Rows are in a level from its first `Body` up to the row of its `End`, which sums it up. */
  private noteOutline(properties: ExportProperties): void {
    for (const [suffix] of properties.startingWith('xls.row.outline.level.')) {
      const level = Math.min(Number(suffix), MAX_OUTLINE_LEVEL);
      if (!Number.isInteger(level) || level < 1) continue;
      const mark = properties.choice(`xls.row.outline.level.${suffix}`, ['Body', 'End']);
      if (mark === 'Body') this.outlineLevel = level;
      if (mark === 'End') this.outlineLevel = Math.min(this.outlineLevel, level - 1);
    }
    this.deepestOutlineLevel = Math.max(this.deepestOutlineLevel, this.outlineLevel);
  }

  private frozenCell(columns: Columns, properties: ExportProperties): CellPosition {
    const letters = properties.text('xls.freeze.column') ?? 'A';
    if (!/^[a-z]{1,3}$/i.test(letters)) throw wrongProperty('xls.freeze.column', "a column's letters", letters);
    const row = this.frozenRows ?? Math.floor(properties.number('xls.freeze.row') ?? 1) - 1;
    const column = this.frozenCut === undefined ? columnIndex(letters) : columns.before(this.frozenCut);
    return { row: Math.min(Math.max(0, row), this.rowCount), column: Math.min(column, columns.widths.length) };
  }

  private filterRange(columns: Columns): Sheet['filter'] {
    if (!this.filterStart) return undefined;
    const { row, left, right } = this.filterStart;
    const column = columns.before(left);
    return [
      { row, column },
      { row: this.rowCount - 1, column: Math.max(column, columns.before(right) - 1) },
    ];
  }
}

function tabColorOf(properties: ExportProperties): string | undefined {
  const text = properties.text('xls.sheet.tab.color');
  const color = text === undefined ? undefined : parseColor(text);
  if (color === null) throw wrongProperty('xls.sheet.tab.color', 'a colour such as #00FF00', text!);
  return color?.formatHex();
}
