import type { Drawing } from '../../print/drawing.js';
import type { Raster } from '../../print/raster.js';
import type { Style } from '../../print/style.js';
import { placeOf } from '../pictures/place-picture.js';
import type { Canvas } from './canvas.js';
import type { Bounds } from './draw-shapes.js';
import { clipTo, drawRaster, drawShapes } from './draw-vectors.js';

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
