import type { Drawing, Matrix, Shape } from '../../print/drawing.js';
import type { Raster } from '../../print/raster.js';
import type { Style } from '../../print/style.js';

const ACROSS = ['Left', 'Center', 'Right'] as const;
const DOWN = ['Top', 'Middle', 'Bottom'] as const;

/** Rotates a picture as its style says. Its alignment turns with it: the top of one turned left is on the left. */
export function turnPicture(picture: Raster | Drawing, style: Style): { picture: Drawing; style: Style } {
  const { width, height } = picture;
  const across = ACROSS.indexOf(style.horizontalImageAlignment);
  const down = DOWN.indexOf(style.verticalImageAlignment);
  const shapes: readonly Shape[] =
    picture.kind === 'raster' ? [{ kind: 'raster', x: 0, y: 0, width, height, raster: picture }] : picture.shapes;
  const size = style.rotation === 'UpsideDown' ? { width, height } : { width: height, height: width };

  const turned = (transform: Matrix, column: number, row: number): ReturnType<typeof turnPicture> => ({
    picture: { kind: 'drawing', ...size, shapes: [{ kind: 'group', transform, shapes }] },
    style: { ...style, horizontalImageAlignment: ACROSS[column]!, verticalImageAlignment: DOWN[row]! },
  });
  if (style.rotation === 'Left') return turned([0, -1, 1, 0, 0, width], down, 2 - across);
  if (style.rotation === 'Right') return turned([0, 1, -1, 0, height, 0], 2 - down, across);
  return turned([-1, 0, 0, -1, width, height], 2 - across, 2 - down);
}
