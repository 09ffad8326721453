import { type Color, DEFAULT_STYLE } from '../../print/style.js';
import type { Bounds } from '../pictures/place-picture.js';
import { type Cell, type CellLook, LEAD_HEIGHT, type Panel, type Shade, type Table } from './flow-page.js';

/** LibreOffice widens a row or column that is thinner, which would push all later ones along. */
const THINNEST = 1.2;
const BLANK: CellLook = { fill: undefined, box: DEFAULT_STYLE.box, verticalAlignment: 'Top', rotation: 'None' };

/** A row's cells and shades, each at its column. */
interface Row {
  readonly cells: (Cell | undefined)[];
  readonly fills: (Color | undefined)[];
}

/** A table whose rows and columns end wherever a panel or shade does. `contentOf` is called in reading order. */
export function tabulate(
  panels: readonly Panel[],
  shades: readonly Shade[],
  contentOf: (panel: Panel) => string,
): Table | undefined {
  const areas = [...panels, ...shades];
  if (areas.length === 0) return undefined;
  const across = new Cuts([0, ...areas.flatMap(({ x, width }) => [x, x + width])]);
  const down = new Cuts([...topEdges(areas), ...areas.flatMap(({ y, height }) => [y, y + height])]);
  const rows = Array.from({ length: down.count }, (): Row => ({ cells: [], fills: new Array(across.count) }));
  for (const { x, y, width, height, fill } of shades) {
    for (const { fills } of rows.slice(down.indexOf(y), down.indexOf(y + height)))
      fills.fill(fill, across.indexOf(x), across.indexOf(x + width));
  }
  for (const panel of panels.toSorted((one, other) => one.y - other.y || one.x - other.x)) {
    const column = across.indexOf(panel.x);
    const columns = across.indexOf(panel.x + panel.width) - column;
    const [first, ...below] = rows.slice(down.indexOf(panel.y), down.indexOf(panel.y + panel.height));
    const shade = first!.fills[column];
    const look = shade && !panel.fill ? { ...panel, fill: shade } : panel;
    const width = across.length(column, columns);
    const cell: Cell = { role: 'first', columns, rows: 1 + below.length, width, look, content: contentOf(panel) };
    first!.cells[column] = cell;
    for (const { cells } of below) cells[column] = { ...cell, role: 'continued', content: '' };
  }
  return {
    columnWidths: Array.from({ length: across.count }, (_, column) => across.length(column, 1)),
    rows: rows.map((row, index) => ({ height: down.length(index, 1), cells: withGaps(row, across) })),
  };
}

/**
 * The top margin is two rows. LibreOffice guesses from the cells of the second row how many rows fill a page, and
 * does not always take back a guess that is far too low.
 */
function topEdges(areas: readonly Bounds[]): number[] {
  const top = areas.reduce((least, { y }) => Math.min(least, y), Infinity);
  return top >= LEAD_HEIGHT + 2 * THINNEST ? [LEAD_HEIGHT, LEAD_HEIGHT + THINNEST] : [LEAD_HEIGHT];
}

function withGaps({ cells, fills }: Row, across: Cuts): Cell[] {
  const gapAt = (column: number): Cell => {
    const fill = fills[column];
    let columns = 1;
    while (column + columns < across.count && !cells[column + columns] && fills[column + columns] === fill) columns++;
    const look = fill ? { ...BLANK, fill } : undefined;
    return { role: 'gap', columns, rows: 1, width: across.length(column, columns), look, content: '' };
  };
  const all: Cell[] = [];
  for (let column = 0; column < across.count; column += all.at(-1)!.columns) all.push(cells[column] ?? gapAt(column));
  return all;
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
