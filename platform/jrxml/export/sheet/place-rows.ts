import type { SettledCell } from './late-cells.js';
import type { DraftRow } from './row-spool.js';
import type { Columns } from './sheet-columns.js';
import type { SheetCell, SheetRow } from './workbook.js';

/** The next `count` rows, with their cells in the sheet's columns and their late content in place. */
export function* placeRows(
  drafts: Iterator<DraftRow>,
  count: number,
  columns: Columns,
  late: readonly SettledCell[],
): Generator<SheetRow> {
  let above = columns.widths.map((): SheetCell | undefined => undefined);
  for (let index = 0; index < count; index++) {
    const draft = drafts.next().value as DraftRow;
    const slots = above.map((cell) => (cell && cell.row + cell.rowSpan > index ? cell : undefined));
    let { pictures } = draft;
    for (const { left, right, rowSpan, content } of draft.cells) {
      const column = columns.before(left);
      const end = columns.before(right);
      if (typeof content === 'number') pictures = pictures.concat(late[content]!.pictures);
      const cell = {
        row: index,
        column,
        rowSpan: Math.min(rowSpan, count - index),
        columnSpan: end - column,
        content: typeof content === 'number' ? late[content]!.content : content,
      };
      for (let covered = column; covered < end; covered++) slots[covered] = cell;
    }
    yield {
      index,
      look: draft.look,
      slots,
      pictures: pictures.map((each) => ({ ...each, ...columns.locate(each.x) })),
    };
    above = slots;
  }
}
