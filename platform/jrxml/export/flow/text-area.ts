import type { PrintText } from '../../print/page.js';
import type { Box, Rotation } from '../../print/style.js';
import { VERTICAL_SHARE } from '../../print/text-block.js';

export interface Sides {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** The room inside an element's padding, as its text sees it after rotation. */
export interface TextArea {
  readonly width: number;
  readonly height: number;
  /** From the area's top to the block's, by the vertical alignment. */
  readonly offset: number;
}

export const isSideways = (rotation: Rotation) => rotation === 'Left' || rotation === 'Right';

export const paddingOf = (box: Box): Sides => ({
  top: box.topPadding,
  right: box.rightPadding,
  bottom: box.bottomPadding,
  left: box.leftPadding,
});

/** The sides of an element as its rotated text sees them. */
export function turned(sides: Sides, rotation: Rotation): Sides {
  const { top, right, bottom, left } = sides;
  switch (rotation) {
    case 'None':
      return sides;
    case 'Left':
      return { top: left, right: top, bottom: right, left: bottom };
    case 'Right':
      return { top: right, right: bottom, bottom: left, left: top };
    case 'UpsideDown':
      return { top: bottom, right: left, bottom: top, left: right };
  }
}

export function textAreaOf({ width, height, style, block }: PrintText): TextArea {
  const across = width - style.box.leftPadding - style.box.rightPadding;
  const down = height - style.box.topPadding - style.box.bottomPadding;
  const area = isSideways(style.rotation) ? { width: down, height: across } : { width: across, height: down };
  const offset = (area.height - block.textHeight) * VERTICAL_SHARE[style.verticalTextAlignment];
  return { width: area.width, height: area.height, offset };
}
