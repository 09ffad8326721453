import type { PrintDocument, PrintElement, PrintEvent, PrintPage, PrintReport } from '../../print/page.js';
import { ExportProperties } from '../export-properties.js';
import { destinationOf, hrefOf } from '../flow/safe-link.js';
import { elementFilter } from '../grid/filter-elements.js';
import type { ElementFilter } from '../grid/flatten-page.js';
import type { PlacedElement } from '../grid/grid.js';
import { layOutGrid } from '../grid/lay-out-grid.js';
import type { PictureStore } from '../pictures/picture-store.js';
import { Catalog } from './catalog.js';
import { SHEET_LIMITS } from './cell-limits.js';
import { CellReader } from './cell-reader.js';
import { CellStyles } from './cell-styles.js';
import { definedNames } from './defined-names.js';
import { draftPage, type PageRow } from './draft-page.js';
import { ElementOptions } from './element-options.js';
import { LateCells } from './late-cells.js';
import { placeRows } from './place-rows.js';
import { RowSpool } from './row-spool.js';
import { SheetDraft } from './sheet-draft.js';
import { SheetNames } from './sheet-names.js';
import type { SheetFormat } from './sheet-properties.js';
import type { RowLook, Workbook } from './workbook.js';

/** Where a link can lead. */
interface Spot {
  readonly sheet: number;
  readonly row: number;
  readonly left: number;
}

const GRAPHICS: readonly PrintElement['kind'][] = ['line', 'rectangle', 'ellipse', 'image'];

/**
 * Stacks pages into sheets. A sheet's columns come before its rows in both formats, and its last page may add one, so
 * the rows wait in a spool until `finish`.
 */
export class WorkbookBuilder {
  private readonly sheets: SheetDraft[] = [];
  private readonly rows = new RowSpool();
  private readonly rowLooks = new Catalog<RowLook>(
    [],
    (look) => `${look.height} ${look.outlineLevel} ${look.startsPage}`,
  );
  private readonly styles: CellStyles;
  private readonly late = new LateCells();
  private readonly anchors = new Map<string, Spot>();
  private readonly pageStarts: Spot[] = [];
  private readonly names = new Map<string, string>();
  private reader!: CellReader;
  private filter!: ElementFilter;
  private isSheetOver = true;
  /** The empty space at the foot of the last page. It is a row only if another page follows on its sheet. */
  private gap = 0;

  constructor(
    document: PrintDocument,
    private readonly format: SheetFormat,
    private readonly pictures: PictureStore<string>,
    private readonly warn: (message: string) => void,
  ) {
    this.styles = new CellStyles(warn);
    this.beginReport(document);
  }

  add(event: PrintEvent): void {
    if (event.kind === 'late') return this.late.fill(event);
    if (event.report) this.beginReport(event.report);
    if (this.flag('one.page.per.sheet')) this.beginAfresh();
    this.addPage(event);
  }

  finish(): Workbook {
    const { pageWidth: width, pageHeight: height } = this.reader.options.report;
    if (this.sheets.length === 0) this.beginSheet({ width, height });
    const late = this.late.settle();
    const rows = this.rows.read();
    const names = this.sheetNames();
    const settled = this.sheets.map((sheet) => sheet.settle());
    const cellAt = (spot: Spot | undefined) =>
      spot && {
        sheetName: names[spot.sheet]!,
        row: spot.row,
        column: settled[spot.sheet]!.columns.locate(spot.left).column,
      };
    return {
      sheets: settled.map(({ layout, columns }, index) => ({
        ...layout,
        name: names[index]!,
        rows: placeRows(rows, layout.rowCount, columns, late),
      })),
      styles: this.styles.styles.entries,
      fonts: this.styles.fonts.entries,
      rowLooks: this.rowLooks.entries,
      names: definedNames(this.names, names, this.warn),
      destinationOf: (link) => {
        if (link.type === 'LocalAnchor') return cellAt(this.anchors.get(link.anchor));
        if (link.type === 'LocalPage') return cellAt(this.pageStarts[link.page - 1]);
        const destination = destinationOf(link, this.warn);
        return destination && { address: hrefOf(destination) };
      },
    };
  }

  private flag(name: string): boolean {
    return this.reader.options.ofReport.flag(`xls.${name}`) ?? false;
  }

  private beginReport(report: PrintReport): void {
    const options = new ElementOptions(report, this.format, this.warn);
    this.reader = new CellReader(options, this.styles, this.pictures, this.warn);
    this.noteNames(options.ofReport);
    this.beginAfresh();
  }

  /** The next page starts a sheet, on which a header that is kept once is due again. */
  private beginAfresh(): void {
    const accepts = elementFilter(this.reader.options.report.properties, [this.format, 'xls']);
    this.filter = this.flag('ignore.graphics')
      ? (element) => !GRAPHICS.includes(element.kind) && accepts(element)
      : accepts;
    this.isSheetOver = true;
  }

  private beginSheet({ width, height }: Pick<PrintPage, 'width' | 'height'>): void {
    this.sheets.push(new SheetDraft(this.reader.options, { width, height }));
    this.isSheetOver = false;
  }

  private addPage(page: PrintPage): void {
    const grid = layOutGrid(page, this.filter);
    const rules = {
      removesEmpty: this.flag('remove.empty.space.between.rows'),
      collapsesSpans: this.flag('collapse.row.span'),
    };
    const rows = draftPage(grid, rules, this.reader, this.late);
    const wanted = this.reader.options.ofReport.number('xls.max.rows.per.sheet') ?? 0;
    const maxRows = wanted >= 1 ? Math.min(wanted, SHEET_LIMITS.rows) : SHEET_LIMITS.rows;
    const fitsRows = this.flag('auto.fit.row') || this.flag('flexible.row.height');
    if (rows.length === 0 && this.flag('one.page.per.sheet')) this.beginSheet(page);
    if (rows.length === 0) this.pageStarts.push(this.spotAt(0));
    if (!rules.removesEmpty) this.addGap(maxRows);
    this.gap = Math.min(page.height - grid.rowCuts.at(-1)!, SHEET_LIMITS.rowHeight);
    let sheet: SheetDraft | undefined;
    rows.forEach((row, index) => {
      if (this.startsSheet(row, maxRows)) this.beginSheet(page);
      if (sheet !== this.sheets.at(-1)) {
        sheet = this.sheets.at(-1)!;
        sheet.columns.cut(grid.columnCuts);
        sheet.pageCount++;
      }
      if (index === 0) this.pageStarts.push(this.spotAt(0));
      const startsPage = index === 0 && sheet!.rowCount > 0 && this.flag('force.page.breaks');
      const height = fitsRows || this.anyAsks(row.starting, 'auto.fit.row') ? undefined : row.height;
      this.addRow(sheet!, row, { height, startsPage });
    });
  }

  private startsSheet(row: PageRow, maxRows: number): boolean {
    const sheet = this.sheets.at(-1);
    if (!sheet || this.isSheetOver || sheet.rowCount >= maxRows) return true;
    return !sheet.columns.isUnused && this.anyAsks(row.starting, 'break.before.row');
  }

  private addGap(maxRows: number): void {
    const sheet = this.sheets.at(-1);
    if (!sheet || sheet.rowCount === 0 || sheet.rowCount >= maxRows || this.isSheetOver || this.gap <= 0) return;
    const look = { height: this.gap, startsPage: false };
    this.addRow(sheet, { height: this.gap, cells: [], pictures: [], starting: [], ending: [] }, look);
  }

  private addRow(sheet: SheetDraft, row: PageRow, { height, startsPage }: Omit<RowLook, 'outlineLevel'>): void {
    for (const placed of row.starting) this.noteElement(sheet, placed);
    const { cells, pictures } = row;
    this.rows.write({
      look: this.rowLooks.indexOf({ height, startsPage, outlineLevel: sheet.outlineLevel }),
      cells,
      pictures,
    });
    sheet.rowCount++;
    for (const { element } of row.ending)
      sheet.noteEnd(new ExportProperties(this.reader.options.of(element.source).own));
    this.isSheetOver = this.anyAsks(row.ending, 'break.after.row');
  }

  private noteElement(sheet: SheetDraft, placed: PlacedElement): void {
    const { element, left, right } = placed;
    if (element.kind !== 'frame') sheet.columns.use(left, right);
    const anchor = element.kind === 'text' || element.kind === 'image' ? element.anchor : undefined;
    if (anchor && !this.anchors.has(anchor.name) && !this.flag('ignore.anchors'))
      this.anchors.set(anchor.name, this.spotAt(left));
    const { own } = this.reader.options.of(element.source);
    if (!own) return;
    sheet.noteStart(placed, own);
    this.noteNames(new ExportProperties(own));
  }

  private noteNames(properties: ExportProperties): void {
    for (const [name, declaration] of properties.startingWith('xls.defined.names.')) this.names.set(name, declaration);
  }

  private anyAsks(elements: readonly PlacedElement[], name: string): boolean {
    return elements.some(({ element }) => {
      const { own } = this.reader.options.of(element.source);
      return own !== undefined && new ExportProperties(own).flag(`xls.${name}`);
    });
  }

  /** In the row that comes next. */
  private spotAt(left: number): Spot {
    return { sheet: Math.max(0, this.sheets.length - 1), row: this.sheets.at(-1)?.rowCount ?? 0, left };
  }

  private sheetNames(): string[] {
    const names = new SheetNames();
    const listed = new Map<ElementOptions, string[]>();
    return this.sheets.map(({ ownName, options }, index) => {
      const { ofReport, report } = options;
      if (!listed.has(options))
        listed.set(
          options,
          ofReport.startingWith('xls.sheet.names.').flatMap(([, list]) => list.split('/')),
        );
      const next = listed.get(options)!.shift()?.trim() || ofReport.text('xls.sheet.name');
      return names.take(
        ownName ?? next ?? (ofReport.flag('xls.one.page.per.sheet') ? `Page ${index + 1}` : report.name),
      );
    });
  }
}
