import { Spool } from '../grid/spool.js';
import type { CellContent, CellExtras, SheetPicture, ValueType } from './workbook.js';

/** A cell whose column is not known yet, because a later page may still cut the sheet. */
export interface DraftCell {
  readonly left: number;
  readonly right: number;
  readonly rowSpan: number;
  /** Or the number of a cell that waits for late content. */
  readonly content: CellContent | number;
}

export interface DraftRow {
  readonly look: number;
  readonly cells: readonly DraftCell[];
  readonly pictures: readonly SheetPicture[];
}

type PackedCell = [number, number, number, number, ValueType?, string?, string?, (CellExtras | null)?];
type PackedRow = [look: number, cells: PackedCell[], pictures: readonly SheetPicture[]];

/** The rows of all sheets until the last page, as JSON arrays: names would double the work. */
export class RowSpool {
  private readonly spool = new Spool();

  write({ look, cells, pictures }: DraftRow): void {
    this.spool.write(`${JSON.stringify([look, cells.map(pack), pictures] satisfies PackedRow)},`);
  }

  *read(): Generator<DraftRow> {
    for (const text of this.spool.read()) {
      for (const [look, cells, pictures] of JSON.parse(`[${text.slice(0, -1)}]`) as PackedRow[])
        yield { look, cells: cells.map(unpack), pictures };
    }
  }
}

function pack({ left, right, rowSpan, content }: DraftCell): PackedCell {
  if (typeof content === 'number') return [left, right, rowSpan, content];
  const { style, type, text, value, extras } = content;
  return [left, right, rowSpan, style, type, text, value, extras];
}

function unpack([left, right, rowSpan, style, type, text = '', value = '', extras]: PackedCell): DraftCell {
  return { left, right, rowSpan, content: type ? { style, type, text, value, extras: extras ?? undefined } : style };
}
