import { Spool } from '../grid/spool.js';
import type { CellContent, SheetPicture, ValueType } from './workbook.js';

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

const FIELD_END = '\x1f';
const FIELDS_OF_ROW = 3;
const FIELDS_OF_CELL = 7;

/** The rows of all sheets until the last page, as one run of fields. JSON, which is slower, holds only the rare parts. */
export class RowSpool {
  private readonly spool = new Spool();

  write({ look, cells, pictures }: DraftRow): void {
    const fields: Field[] = [look, cells.length, pictures.length > 0 ? JSON.stringify(pictures) : ''];
    for (const { left, right, rowSpan, content } of cells) fields.push(left, right, rowSpan, ...pack(content));
    this.spool.write(fields.join(FIELD_END) + FIELD_END);
  }

  *read(): Generator<DraftRow> {
    for (const text of this.spool.read()) {
      const fields = text.split(FIELD_END);
      for (let at = 0; at < fields.length - 1;) {
        const look = Number(fields[at]);
        const count = Number(fields[at + 1]);
        const pictures = fields[at + 2] ? (JSON.parse(fields[at + 2]!) as SheetPicture[]) : [];
        const cells: DraftCell[] = [];
        for (at += FIELDS_OF_ROW; cells.length < count; at += FIELDS_OF_CELL) cells.push(cellAt(fields, at));
        yield { look, cells, pictures };
      }
    }
  }
}

type Field = string | number;

function pack(content: DraftCell['content']): [style: Field, type: string, text: string, value: string] {
  const isPlain = typeof content !== 'number' && !content.extras && !content.text.includes(FIELD_END);
  return isPlain ? [content.style, content.type, content.text, content.value] : ['', '', JSON.stringify(content), ''];
}

function cellAt(fields: readonly string[], at: number): DraftCell {
  const type = fields[at + 4] as ValueType | '';
  const text = fields[at + 5]!;
  const content = type
    ? { style: Number(fields[at + 3]), type, text, value: fields[at + 6]!, extras: undefined }
    : (JSON.parse(text) as DraftCell['content']);
  return { left: Number(fields[at]), right: Number(fields[at + 1]), rowSpan: Number(fields[at + 2]), content };
}
