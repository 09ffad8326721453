import { columnIndex } from '../../../export/sheet/cell-reference.js';
import type { Cell, TableRow } from '../table.js';
import { tidyText } from '../tidy-text.js';
import { numberCell, type Epoch, type NumberFormat } from './number-cells.js';
import { damaged, MAX_COLUMNS, type Attributes, type RowVisitor } from './office-package.js';

const COLUMN_LETTERS = /^[a-z]{1,4}/i;

export interface CellLookups {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  epoch: Epoch;
}

/** Gathers a value or the runs of a string, without the reading aids of Japanese text. */
export class RichText {
  private gathered = '';
  private isInText = false;
  private isInReadingAid = false;

  open(element: string): void {
    if (element === 'rPh') this.isInReadingAid = true;
    this.isInText = (element === 't' || element === 'v') && !this.isInReadingAid;
  }

  add(piece: string): void {
    if (this.isInText) this.gathered += piece;
  }

  close(element: string): void {
    if (element === 'rPh') this.isInReadingAid = false;
    this.isInText = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = '';
    return tidyText(
      text.replace(/_x([\da-fA-F]{4})_/g, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    );
  }
}

/** Turns a worksheet's XML into rows. A formula gives the result that was saved with it. */
export class XlsxSheetReader implements RowVisitor {
  private readonly finished: TableRow[] = [];
  private readonly content = new RichText();
  private row = { number: 0, cells: new Map<number, Cell>() };
  private column = -1;
  private cell: Attributes = {};
  private hasFormula = false;

  constructor(private readonly lookups: CellLookups) {}

  takeRows(): TableRow[] {
    return this.finished.splice(0);
  }

  open(element: string, attributes: Attributes): void {
    this.content.open(element);
    if (element === 'f') this.hasFormula = true;
    if (element === 'row') {
      this.row = { number: Number(attributes.r) || this.row.number + 1, cells: new Map() };
      this.column = -1;
    }
    if (element === 'c') {
      this.column = attributes.r ? columnIndex(COLUMN_LETTERS.exec(attributes.r)?.[0] ?? '') : this.column + 1;
      if (this.column < 0 || this.column >= MAX_COLUMNS)
        throw damaged(`row ${this.row.number} has a cell outside the sheet`);
      this.cell = attributes;
      this.hasFormula = false;
    }
  }

  text(piece: string): void {
    this.content.add(piece);
  }

  close(element: string): void {
    this.content.close(element);
    if (element === 'row' && this.row.cells.size > 0) this.finished.push(this.row);
    if (element !== 'c') return;
    const cell = this.valueOf(this.content.take());
    if (cell.text !== '') this.row.cells.set(this.column, cell);
  }

  private valueOf(text: string): Cell {
    const { t: type = 'n', s: style = '0' } = this.cell;
    const { strings, formats, epoch } = this.lookups;
    if (type === 'str' || type === 'inlineStr') return { type: 'text', text };
    // Programs that write formulas without working them out leave no result.
    if (text === '') return this.hasFormula ? { type: 'error', text: '=…' } : { type: 'text', text };
    if (type === 'n') return numberCell(text, formats[Number(style)], epoch);
    if (type === 'b') return { type: 'boolean', text: String(text === '1' || text === 'true') };
    if (type === 'd') return { type: 'date', text: text.replace(/(T00:00:00)?(\.\d+)?Z?$/, '') };
    if (type !== 's') return { type: 'error', text };
    const shared = strings[Number(text)];
    if (shared === undefined) throw damaged(`row ${this.row.number} names a string that is missing`);
    return { type: 'text', text: shared };
  }
}
