import type { Child, Element, Frame, TableCell } from '../../design/index.js';
import { SIDES } from '../../design/style.js';

export interface CellPlace {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** With the columns that are hidden. */
  readonly designWidth: number;
  readonly stretchType: Element['stretchType'];
}

/** The element that stands for a cell in a band. */
export function elementOf(cell: TableCell, place: CellPlace): Element {
  const { x, y, width, designWidth, stretchType } = place;
  const only = fillingElement(cell, designWidth);
  return only ? { ...only, x, y, width, stretchType } : frameOf(cell, place);
}

export function frameOf(cell: TableCell, { designWidth, ...place }: CellPlace): Frame {
  const { file, line, tag, styleName, ownStyle, properties, height, children } = cell;
  return {
    ...place,
    kind: 'frame',
    file,
    line,
    tag,
    styleName,
    ownStyle,
    properties,
    height,
    positionType: 'Float',
    propertyExpressions: [],
    printRepeatedValues: true,
    removeLineWhenBlank: false,
    printInFirstWholeBand: false,
    printWhenDetailOverflows: false,
    borderSplitType: 'NoBorders',
    children: place.width === designWidth ? children : narrowed(children, place.width / designWidth),
  };
}

/** A text that fills a cell with no look of its own takes the cell's place, and so grows with the row. */
function fillingElement(cell: TableCell, width: number): Element | undefined {
  const [only, second] = cell.children;
  if (hasLook(cell) || second || (only?.kind !== 'textField' && only?.kind !== 'staticText')) return undefined;
  return only.x === 0 && only.y === 0 && only.width === width && only.height === cell.height ? only : undefined;
}

function hasLook({ styleName, ownStyle }: TableCell): boolean {
  return styleName !== undefined || SIDES.some((side) => ownStyle[`${side}LineWidth`] || ownStyle[`${side}Padding`]);
}

/** The contents of a group's cell shrink with it when some of its columns are hidden. */
function narrowed(children: readonly Child[], scale: number): Child[] {
  return children.map((child) => {
    if (child.kind === 'elementGroup') return { ...child, children: narrowed(child.children, scale) };
    const x = Math.round(child.x * scale);
    const width = Math.round((child.x + child.width) * scale) - x;
    if (child.kind === 'frame') return { ...child, x, width, children: narrowed(child.children, scale) };
    return { ...child, x, width };
  });
}
