import type { Drawing } from '../../print/drawing.js';
import type { Raster } from '../../print/raster.js';
import type { Style } from '../../print/style.js';
import type { Canvas } from './canvas.js';
import type { Bounds } from './draw-shapes.js';
import { clipTo, drawRaster, drawShapes } from './draw-vectors.js';

const SHARE = { Left: 0, Top: 0, Center: 0.5, Middle: 0.5, Right: 1, Bottom: 1 };

/** Scales and aligns a picture in the area inside its element's padding. */
export function drawPicture(canvas: Canvas, picture: Raster | Drawing, style: Style, area: Bounds): void {
  if (!(area.width > 0 && area.height > 0 && picture.width > 0 && picture.height > 0)) return;
  const place = placeOf(picture, style, area);
  canvas.save();
  if (style.scaleImage === 'Clip') clipTo(canvas, [['R', area.x, area.y, area.width, area.height]]);
  if (picture.kind === 'raster') {
    drawRaster(canvas, picture, place);
  } else {
    canvas.transform([place.width / picture.width, 0, 0, place.height / picture.height, place.x, place.y]);
    clipTo(canvas, [['R', 0, 0, picture.width, picture.height]]);
    drawShapes(canvas, picture.shapes);
  }
  canvas.restore();
}

/** RealHeight and RealSize have had their effect on the element's size, and keep the shape within it. */
function placeOf(picture: Raster | Drawing, style: Style, area: Bounds): Bounds {
  if (style.scaleImage === 'FillFrame') return area;
  const scale = style.scaleImage === 'Clip' ? 1 : Math.min(area.width / picture.width, area.height / picture.height);
  const width = picture.width * scale;
  const height = picture.height * scale;
  const x = area.x + Math.trunc((area.width - width) * SHARE[style.horizontalImageAlignment]);
  const y = area.y + Math.trunc((area.height - height) * SHARE[style.verticalImageAlignment]);
  return { x, y, width, height };
}
