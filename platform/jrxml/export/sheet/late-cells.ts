import type { LateContent, PrintElement } from '../../print/page.js';
import { flattenPage } from '../grid/flatten-page.js';
import type { Area, GridCell, PlacedElement } from '../grid/grid.js';
import { paintOwnLook } from '../grid/paint-cells.js';
import type { CellReader } from './cell-reader.js';
import type { CellContent, SheetPicture } from './workbook.js';

interface Waiting {
  readonly reader: CellReader;
  readonly cell: GridCell;
  readonly left: number;
}

export interface SettledCell {
  readonly content: CellContent;
  readonly pictures: readonly SheetPicture[];
}

/** The cells that hold a placeholder. The same one on every page, as in "page X of Y", is kept once. */
export class LateCells {
  private readonly waiting: Waiting[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly contents = new Map<number, readonly PrintElement[]>();

  fill({ id, elements }: LateContent): void {
    this.contents.set(id, elements);
  }

  /** The cell's place in what `settle` returns. */
  add(cell: GridCell, left: number, reader: CellReader): number {
    const { element, covered, background, topPen, leftPen, bottomPen, rightPen } = cell;
    const identity = element?.kind === 'placeholder' && !covered ? element.id : `alone ${this.waiting.length}`;
    const key = JSON.stringify([identity, left, background, topPen, leftPen, bottomPen, rightPen]);
    if (!this.numbers.has(key)) this.numbers.set(key, this.waiting.push({ reader, cell, left }) - 1);
    return this.numbers.get(key)!;
  }

  settle(): SettledCell[] {
    return this.waiting.map(({ reader, cell, left }) => {
      const sharing = [...(cell.covered ?? []), cell.element!];
      const late = sharing.flatMap((element) => (element.kind === 'placeholder' ? this.contentOf(element.id) : []));
      const elements = [...sharing.filter(({ kind }) => kind !== 'placeholder'), ...late.map(({ element }) => element)];
      const pictures = late.flatMap((placed) => {
        const area: Area = { ...placed, left: left + placed.left, right: left + placed.right };
        return (placed.element.kind === 'image' && reader.pictureOf(placed.element, area)) || [];
      });
      return { content: reader.contentOf(repainted(cell, late[0]), elements), pictures };
    });
  }

  private contentOf(id: number): PlacedElement[] {
    return flattenPage({ elements: this.contents.get(id) ?? [] }, () => true);
  }
}

/** The late element's own background and box, over those that the cell has from its surroundings. */
function repainted(cell: GridCell, late: PlacedElement | undefined): GridCell {
  if (!late) return cell;
  const own = { ...cell };
  paintOwnLook(own, late.element);
  return { ...cell, ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)) };
}
