import type { Drawing, Shape } from '../../print/drawing.js';
import type { Raster } from '../../print/raster.js';
import type { Style } from '../../print/style.js';

export interface Bounds {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The whole of the picture is stretched over the bounds. */
export interface PlacedPicture extends Bounds {
  readonly picture: Raster | Drawing;
}

const SHARE = { Left: 0, Top: 0, Center: 0.5, Middle: 0.5, Right: 1, Bottom: 1 };

/** RealHeight and RealSize have had their effect on the element's size, and keep the shape within it. */
export function placeOf(picture: Raster | Drawing, style: Style, area: Bounds): Bounds {
  if (style.scaleImage === 'FillFrame') return area;
  const scale = style.scaleImage === 'Clip' ? 1 : Math.min(area.width / picture.width, area.height / picture.height);
  const width = picture.width * scale;
  const height = picture.height * scale;
  const x = area.x + Math.trunc((area.width - width) * SHARE[style.horizontalImageAlignment]);
  const y = area.y + Math.trunc((area.height - height) * SHARE[style.verticalImageAlignment]);
  return { x, y, width, height };
}

/**
 * Scales and aligns a picture in the area inside its element's padding. One that is clipped becomes a drawing of its
 * visible part, so no format has to crop. Nothing if there is nothing to see.
 */
export function placePicture(picture: Raster | Drawing, style: Style, area: Bounds): PlacedPicture | undefined {
  if (!(area.width > 0 && area.height > 0 && picture.width > 0 && picture.height > 0)) return undefined;
  const whole = placeOf(picture, style, area);
  const isClipped = style.scaleImage === 'Clip' && (whole.width > area.width || whole.height > area.height);
  if (!isClipped) return { x: whole.x, y: whole.y, width: whole.width, height: whole.height, picture };

  const [x, y] = [Math.max(whole.x, area.x), Math.max(whole.y, area.y)];
  const [width, height] = [Math.min(whole.width, area.width), Math.min(whole.height, area.height)];
  const shape: Shape =
    picture.kind === 'raster'
      ? { kind: 'raster', ...whole, x: whole.x - x, y: whole.y - y, raster: picture }
      : { kind: 'group', transform: [1, 0, 0, 1, whole.x - x, whole.y - y], shapes: picture.shapes };
  return { x, y, width, height, picture: { kind: 'drawing', width, height, shapes: [shape] } };
}
