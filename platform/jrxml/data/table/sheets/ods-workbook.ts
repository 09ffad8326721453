import type { Cell, TableRow } from '../table.js';
import { tidyText } from '../tidy-text.js';
import { numberCell } from './number-cells.js';
import {
  damaged,
  MAX_COLUMNS,
  type Attributes,
  type OfficePackage,
  type RowVisitor,
  type Sheet,
} from './office-package.js';

export const ODS_CONTENT = 'content.xml';

/** A few bytes can repeat a cell or a space any number of times, so what repeats add is bounded. */
const MAX_REPEATED_CELLS = 2_000_000;
const MAX_SPACES = 100;
const CHARACTERS = new Map([
  ['s', ' '],
  ['tab', '\t'],
  ['line-break', '\n'],
]);
/** Comments and drawings hold paragraphs that are no part of a cell's value. */
const ASIDES = new Set(['annotation', 'frame', 'custom-shape', 'shapes']);
const CELLS = new Set(['table-cell', 'covered-table-cell']);

export async function odsSheets(parts: OfficePackage): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  await parts.visit(ODS_CONTENT, {
    open(element, attributes) {
      if (element === 'style') style = attributes['style:name'];
      if (element === 'table-properties' && attributes['table:display'] === 'false') hiddenStyles.add(style);
      if (element !== 'table') return;
      const index = sheets.length;
      sheets.push({
        name: attributes['table:name'] ?? '',
        isHidden: hiddenStyles.has(attributes['table:style-name']),
        rows: () => parts.rows(ODS_CONTENT, new OdsSheetReader(index)),
      });
    },
  });
  if (sheets.length === 0) throw damaged('it holds no sheet');
  return sheets;
}

function countOf(written: string | undefined): number {
  return Math.max(1, Math.trunc(Number(written)) || 1);
}

/** A formula gives the result that was saved with it. */
function cellOf(attributes: Attributes, shown: string): Cell {
  const { 'office:value': number, 'office:date-value': date, 'office:boolean-value': truth } = attributes;
  const time = /^PT([01]\d|2[0-3])H(\d\d)M(\d\d)/.exec(attributes['office:time-value'] ?? '');
  if (attributes['calcext:value-type'] === 'error') return { type: 'error', text: shown };
  if (date) return { type: 'date', text: date.replace(/T00:00:00$/, '') };
  if (time) return { type: 'date', text: time.slice(1).join(':') };
  if (truth) return { type: 'boolean', text: truth };
  if (number === undefined) return { type: 'text', text: shown };
  return numberCell(number, { shows: 'number', paddedLength: /^0\d+$/.test(shown) ? shown.length : 0 }, 1900);
}

class OdsSheetReader implements RowVisitor {
  private readonly finished: TableRow[] = [];
  private sheet = -1;
  private lastRow = 0;
  private rowCount = 1;
  private cells = new Map<number, Cell>();
  private column = 0;
  private cell: Attributes = {};
  private content = '';
  private isInParagraph = false;
  private asides = 0;
  private repeatsLeft = MAX_REPEATED_CELLS;

  constructor(private readonly wanted: number) {}

  takeRows(): TableRow[] {
    return this.finished.splice(0);
  }

  open(element: string, attributes: Attributes): void {
    if (element === 'table') this.sheet++;
    if (ASIDES.has(element)) this.asides++;
    if (this.isElsewhere) return;
    if (element === 'table-row') this.rowCount = countOf(attributes['table:number-rows-repeated']);
    if (CELLS.has(element)) this.cell = attributes;
    if (element === 'p') this.isInParagraph = true;
    this.text(CHARACTERS.get(element)?.repeat(Math.min(countOf(attributes['text:c']), MAX_SPACES)) ?? '');
  }

  text(piece: string): void {
    if (this.isInParagraph && !this.isElsewhere) this.content += piece;
  }

  close(element: string): void {
    if (ASIDES.has(element)) this.asides--;
    if (this.isElsewhere) return;
    if (element === 'p') {
      this.content += '\n';
      this.isInParagraph = false;
    }
    if (CELLS.has(element)) this.finishCell();
    if (element === 'table-row') this.finishRow();
  }

  private get isElsewhere(): boolean {
    return this.sheet !== this.wanted || this.asides > 0;
  }

  private finishCell(): void {
    const cell = cellOf(this.cell, tidyText(this.content));
    const start = this.column;
    this.column += countOf(this.cell['table:number-columns-repeated']);
    this.content = '';
    if (cell.text === '') return;
    if (this.column > MAX_COLUMNS) throw damaged(`row ${this.lastRow + 1} has a cell outside the sheet`);
    this.spend(this.column - start - 1);
    for (let index = start; index < this.column; index++) this.cells.set(index, cell);
  }

  private finishRow(): void {
    const { cells, rowCount } = this;
    this.spend(cells.size * (rowCount - 1));
    for (let copy = 1; cells.size > 0 && copy <= rowCount; copy++)
      this.finished.push({ number: this.lastRow + copy, cells });
    this.lastRow += rowCount;
    this.cells = new Map();
    this.column = 0;
  }

  private spend(repeats: number): void {
    this.repeatsLeft -= repeats;
    if (this.repeatsLeft < 0) throw damaged(`it repeats more than ${MAX_REPEATED_CELLS} cells`);
  }
}
