import { type Box, type Color, NO_PEN } from '../../print/style.js';
import { isSamePen } from '../pens.js';
import type { Bounds } from '../pictures/place-picture.js';
import { opacityOf } from '../pictures/svg-syntax.js';
import type { Float, Item, Panel, Rule } from './flow-page.js';
import { isSideways } from './text-area.js';

export const SIDES = ['top', 'left', 'bottom', 'right'] as const;

/** The sides that have a border, in the order that Word wants. */
export const bordersOf = (box: Box) =>
  SIDES.map((side) => ({ side, pen: box[`${side}Pen`] })).filter(({ pen }) => pen.width > 0);

export const insidePadding = ({ x, y, width, height }: Bounds, box: Box): Bounds => ({
  x: x + box.leftPadding,
  y: y + box.topPadding,
  width: width - box.leftPadding - box.rightPadding,
  height: height - box.topPadding - box.bottomPadding,
});

/** Six hex digits of a colour as it looks on white paper, for text and cells, which have no opacity. */
export function onWhite(color: Color): string {
  const opacity = opacityOf(color);
  if (opacity === 1) return color.slice(1, 7);
  return color.slice(1, 7).replace(/../g, (channel) => {
    const blended = Math.round(Number.parseInt(channel, 16) * opacity + 255 * (1 - opacity));
    return blended.toString(16).padStart(2, '0');
  });
}

/** An item that is not a cell. A panel comes apart into its background, its text and its borders. */
export function floatsOf(item: Item): Float[] {
  if (item.kind === 'rectangle' && !item.fill && item.pen.width <= 0) return [];
  if (item.kind !== 'panel') return [item];
  const { x, y, width, height, fill, box, text, rotation, verticalAlignment } = item;
  const bounds = { x, y, width, height };
  const outline = isUniform(box) ? box.topPen : NO_PEN;
  const floats: Float[] = [];
  if (fill || outline.width > 0) floats.push({ kind: 'rectangle', ...bounds, fill, pen: outline, radius: 0 });
  if (text) {
    // A text box hides a line that does not fit whole.
    const roomy = isSideways(rotation) ? bounds : { ...bounds, height: Math.max(height, text.height + 1) };
    floats.push({ kind: 'text', ...roomy, text, rotation, verticalAlignment });
  }
  return outline.width > 0 ? floats : [...floats, ...borderRules(item)];
}

const isUniform = (box: Box) => SIDES.every((side) => isSamePen(box[`${side}Pen`], box.topPen));

function borderRules({ x, y, width, height, box }: Panel): Rule[] {
  const edges = {
    top: { x, y, width, height: 0 },
    left: { x, y, width: 0, height },
    bottom: { x, y: y + height, width, height: 0 },
    right: { x: x + width, y, width: 0, height },
  };
  return bordersOf(box).map(({ side, pen }) => ({ kind: 'line', ...edges[side], pen, isRising: false }));
}
