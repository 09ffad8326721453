import { type Cell, LEAD_HEIGHT, type Panel, type Table } from './flow-page.js';

/** LibreOffice widens a row or column that is thinner, which would push all later ones along. */
const THINNEST = 1.2;

interface Slot {
  readonly column: number;
  readonly cell: Cell;
}

/** A table whose rows and columns end wherever a panel does. `contentOf` is called in reading order. */
export function tabulate(panels: readonly Panel[], contentOf: (panel: Panel) => string): Table | undefined {
  if (panels.length === 0) return undefined;
  const across = new Cuts([0, ...panels.flatMap(({ x, width }) => [x, x + width])]);
  const down = new Cuts([LEAD_HEIGHT, ...panels.flatMap(({ y, height }) => [y, y + height])]);
  const slots = Array.from({ length: down.count }, (): Slot[] => []);
  for (const panel of panels.toSorted((one, other) => one.y - other.y || one.x - other.x)) {
    const [column, row] = [across.indexOf(panel.x), down.indexOf(panel.y)];
    const columns = across.indexOf(panel.x + panel.width) - column;
    const rows = down.indexOf(panel.y + panel.height) - row;
    const width = across.length(column, columns);
    const cell: Cell = { role: 'first', columns, rows, width, look: panel, content: contentOf(panel) };
    slots[row]!.push({ column, cell });
    for (let below = 1; below < rows; below++)
      slots[row + below]!.push({ column, cell: { ...cell, role: 'continued', content: '' } });
  }
  return {
    columnWidths: Array.from({ length: across.count }, (_, column) => across.length(column, 1)),
    rows: slots.map((row, index) => ({ height: down.length(index, 1), cells: withGaps(row, across) })),
  };
}

function withGaps(slots: Slot[], across: Cuts): Cell[] {
  const cells: Cell[] = [];
  let next = 0;
  const gapUntil = (column: number) => {
    const columns = column - next;
    if (columns === 0) return;
    cells.push({ role: 'gap', columns, rows: 1, width: across.length(next, columns), look: undefined, content: '' });
  };
  for (const { column, cell } of slots.sort((one, other) => one.column - other.column)) {
    gapUntil(column);
    cells.push(cell);
    next = column + cell.columns;
  }
  gapUntil(across.count);
  return cells;
}

/** The edges of the rows, or of the columns. */
class Cuts {
  private readonly indexes = new Map<number, number>();
  private readonly positions: number[] = [];

  constructor(edges: readonly number[]) {
    for (const edge of [...new Set(edges)].sort((one, other) => one - other)) {
      this.indexes.set(edge, this.positions.length);
      this.positions.push(Math.max(edge, (this.positions.at(-1) ?? -Infinity) + THINNEST));
    }
  }

  get count(): number {
    return this.positions.length - 1;
  }

  indexOf(edge: number): number {
    return this.indexes.get(edge)!;
  }

  length(first: number, count: number): number {
    return this.positions[first + count]! - this.positions[first]!;
  }
}
