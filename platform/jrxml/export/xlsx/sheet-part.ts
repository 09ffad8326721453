import type { Hyperlink } from '../../print/link.js';
import { Spool } from '../grid/spool.js';
import { SHEET_LIMITS } from '../sheet/cell-limits.js';
import { columnLetters, referenceOf } from '../sheet/cell-reference.js';
import type { CellContent, Sheet, SheetCell, SheetRow, Workbook } from '../sheet/workbook.js';
import { escapeXml } from '../zip/escape-xml.js';
import { Relationships, type OfficePackage } from '../zip/office-package.js';
import { booleanCellXml, escapeCellText, numberCellXml, textCellXml, textXml } from './cell-xml.js';
import { locationOf, SheetDrawing } from './sheet-drawing.js';
import { beforeRowsXml, pageSetupXml, protectionXml } from './sheet-settings-xml.js';
import { fontXml } from './styles-xml.js';
import { openSheetPart, sheetPath } from './workbook-parts.js';

const MAX_TOOLTIP_LENGTH = 255;
const MAX_ADDRESS_LENGTH = 2079;

/** Writes one sheet. Its merged cells, links and page breaks are listed after its rows. */
export class SheetPart {
  private readonly letters: readonly string[];
  private readonly parts = new Relationships();
  private readonly drawing: SheetDrawing;
  private readonly merges = new Spool();
  private readonly links: string[] = [];
  private readonly breaks: string[] = [];
  private mergeCount = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly workbook: Workbook,
    private readonly warn: (message: string) => void,
  ) {
    this.letters = sheet.columnWidths.map((_width, index) => columnLetters(index));
    this.drawing = new SheetDrawing(workbook);
  }

  *write(zip: OfficePackage, index: number): Generator<string> {
    const { sheet, links, breaks, drawing } = this;
    const drawingPath = `drawings/drawing${index + 1}.xml`;
    openSheetPart(zip, index);
    yield `${beforeRowsXml(sheet)}<sheetData>`;
    for (const row of sheet.rows) yield this.rowXml(row);
    yield `</sheetData>${protectionXml(sheet.password)}`;
    if (sheet.filter) yield `<autoFilter ref="${sheet.filter.map(referenceOf).join(':')}"/>`;
    if (this.mergeCount > 0) {
      yield `<mergeCells count="${this.mergeCount}">`;
      yield* this.merges.read();
      yield '</mergeCells>';
    }
    if (links.length > 0) yield `<hyperlinks>${links.join('')}</hyperlinks>`;
    yield pageSetupXml(sheet.page);
    if (breaks.length > 0)
      yield `<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${breaks.join('')}</rowBreaks>`;
    if (!drawing.isEmpty) yield `<drawing r:id="${this.parts.add('drawing', `../${drawingPath}`)}"/>`;
    yield '</worksheet>';
    zip.addRelationships(sheetPath(index), this.parts);
    if (!drawing.isEmpty) yield* drawing.write(zip, `xl/${drawingPath}`);
  }

  private rowXml(row: SheetRow): string {
    const { index, slots } = row;
    const { height, outlineLevel, startsPage } = this.workbook.rowLooks[row.look]!;
    if (startsPage) this.addBreak(index);
    this.drawing.add(row);
    const number = String(index + 1);
    let xml = `<row r="${number}"${height === undefined ? '' : ` ht="${height}" customHeight="1"`}`;
    xml += outlineLevel > 0 ? ` outlineLevel="${outlineLevel}">` : '>';
    for (let column = 0; column < slots.length; column++) {
      const cell = slots[column];
      if (!cell) continue;
      const reference = this.letters[column]! + number;
      if (cell.row === index && cell.column === column) xml += this.cellXml(reference, cell);
      // Excel draws the border of merged cells from each of them.
      else if (this.hasBorder(cell)) xml += `<c r="${reference}" s="${cell.content.style}"/>`;
    }
    return `${xml}</row>`;
  }

  private hasBorder({ content }: SheetCell): boolean {
    const { topPen, leftPen, bottomPen, rightPen } = this.workbook.styles[content.style]!;
    return (topPen ?? leftPen ?? bottomPen ?? rightPen) !== undefined;
  }

  private cellXml(reference: string, { row, column, rowSpan, columnSpan, content }: SheetCell): string {
    if (rowSpan > 1 || columnSpan > 1) {
      this.merges.write(`<mergeCell ref="${reference}:${this.letters[column + columnSpan - 1]}${row + rowSpan}"/>`);
      this.mergeCount++;
    }
    const { style, type, text, value, extras } = content;
    const link = extras?.link ?? extras?.linkOfRuns;
    if (link) this.addLink(reference, link);
    if (extras?.formula) return formulaCellXml(reference, content, extras.formula);
    if (type === 'boolean') return booleanCellXml(reference, style, value);
    if (type !== 'text') return numberCellXml(reference, style, value);
    if (text === '') return `<c r="${reference}" s="${style}"/>`;
    const runs = extras?.runs?.map(
      ([part, font]) => `<r><rPr>${fontXml(this.workbook.fonts[font]!, 'rFont')}</rPr>${textXml(part)}</r>`,
    );
    return textCellXml(reference, style, runs?.join('') ?? textXml(text));
  }

  private addLink(reference: string, link: Hyperlink): void {
    const destination = this.workbook.destinationOf(link);
    if (!destination) return;
    if (this.links.length === SHEET_LIMITS.links)
      return this.warn(`a sheet holds ${SHEET_LIMITS.links} links; further cells have none`);
    if ('address' in destination && destination.address.length > MAX_ADDRESS_LENGTH)
      return this.warn(`a link of more than ${MAX_ADDRESS_LENGTH} characters is left out`);
    const target =
      'address' in destination
        ? `r:id="${this.parts.addLink(destination.address)}"`
        : `location="${escapeXml(locationOf(destination))}"`;
    const tooltip = link.tooltip ? ` tooltip="${escapeXml(link.tooltip.slice(0, MAX_TOOLTIP_LENGTH))}"` : '';
    this.links.push(`<hyperlink ref="${reference}" ${target}${tooltip}/>`);
  }

  private addBreak(rowsAbove: number): void {
    if (this.breaks.length === SHEET_LIMITS.pageBreaks)
      return this.warn(`a sheet holds ${SHEET_LIMITS.pageBreaks} page breaks; further pages break where they are full`);
    this.breaks.push(`<brk id="${rowsAbove}" max="${SHEET_LIMITS.columns - 1}" man="1"/>`);
  }
}

/** The report's own value stands in the cell until the program has calculated. */
function formulaCellXml(reference: string, { style, type, text, value }: CellContent, formula: string): string {
  const start = `<c r="${reference}" s="${style}"`;
  const formulaXml = `<f>${escapeXml(formula)}</f>`;
  if (type !== 'text') return `${start}${type === 'boolean' ? ' t="b"' : ''}>${formulaXml}<v>${value}</v></c>`;
  return text === ''
    ? `${start}>${formulaXml}</c>`
    : `${start} t="str">${formulaXml}<v>${escapeCellText(text)}</v></c>`;
}
