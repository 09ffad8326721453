import type { FillRule, Gradient, GroupShape, PathSegment, PathShape, Shape, Stroke } from '../../print/drawing.js';
import type { Raster } from '../../print/raster.js';
import { type Canvas, lineStyleOf } from './canvas.js';
import { drawRun } from './draw-run.js';
import type { Bounds } from './draw-shapes.js';
import type { PdfDictionary } from './pdf-file.js';
import { alphaOf, channelsOf, pdfNumber } from './syntax.js';

const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };

export function drawShapes(canvas: Canvas, shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    if (shape.kind === 'path') drawPath(canvas, shape);
    else if (shape.kind === 'group') drawGroup(canvas, shape);
    else if (shape.kind === 'raster') drawRaster(canvas, shape.raster, shape);
    else for (const run of shape.runs) drawRun(canvas, run, shape.x, shape.y);
  }
}

export function drawRaster(canvas: Canvas, raster: Raster, { x, y, width, height }: Bounds): void {
  const object = width > 0 && height > 0 ? canvas.resources.imageOf(raster) : undefined;
  if (object) canvas.drawObject(object, [width, 0, 0, height, x, y + height]);
}

function drawGroup(canvas: Canvas, { shapes, transform, clip, clipRule, opacity = 1 }: GroupShape): void {
  if (clip?.length === 0) return;
  canvas.save();
  if (transform) canvas.transform(transform);
  if (clip) clipTo(canvas, clip, clipRule);
  canvas.fade(opacity);
  drawShapes(canvas, shapes);
  canvas.restore();
}

function drawPath(canvas: Canvas, { path, fill, fillRule, stroke }: PathShape): void {
  if (path.length === 0) return;
  if (typeof fill === 'string') {
    canvas.setFill(fill);
    canvas.operator(pathOperators(path) + (fillRule === 'evenodd' ? 'f*\n' : 'f\n'));
  } else if (fill && fill.stops.length > 0) {
    canvas.save();
    clipTo(canvas, path, fillRule);
    if (fill.transform) canvas.transform(fill.transform);
    // A shading has one opacity, so stops that differ in theirs share the mean.
    const opacity = fill.stops.reduce((sum, { color }) => sum + alphaOf(color), 0) / fill.stops.length;
    canvas.drawShading(shadingOf(fill), opacity);
    canvas.restore();
  }
  if (stroke && stroke.width > 0) {
    canvas.setStroke(stroke.color, strokeStyleOf(stroke));
    canvas.operator(`${pathOperators(path)}S\n`);
  }
}

export function clipTo(canvas: Canvas, path: readonly PathSegment[], rule?: FillRule): void {
  canvas.operator(pathOperators(path) + (rule === 'evenodd' ? 'W* n\n' : 'W n\n'));
}

/** With more decimals than the canvas's own paths, because a drawing may be scaled up a long way. */
function pathOperators(path: readonly PathSegment[]): string {
  const point = (x: number, y: number) => `${pdfNumber(x)} ${pdfNumber(-y)} `;
  let operators = '';
  for (const segment of path) {
    if (segment[0] === 'Z') {
      operators += 'h ';
      continue;
    }
    operators += point(segment[1], segment[2]);
    if (segment[0] === 'C') operators += `${point(segment[3], segment[4])}${point(segment[5], segment[6])}c `;
    else if (segment[0] === 'R') operators += `${point(segment[3], segment[4])}re `;
    else operators += segment[0] === 'M' ? 'm ' : 'l ';
  }
  return operators;
}

function strokeStyleOf({
  width,
  cap = 'butt',
  join = 'miter',
  miterLimit = 10,
  dash = [],
  dashOffset,
}: Stroke): string {
  const dashes = dash.some((length) => length > 0) && dash.every((length) => length >= 0) ? dash : [];
  return `${pdfNumber(Math.max(1, miterLimit))} M ${lineStyleOf(width, CAPS[cap], dashes, dashOffset, JOINS[join])}`;
}

function shadingOf(gradient: Gradient): PdfDictionary {
  const stops = [{ ...gradient.stops[0]!, offset: 0 }, ...gradient.stops, { ...gradient.stops.at(-1)!, offset: 1 }];
  const blends = stops
    .slice(1)
    .flatMap((to, index) => (to.offset > stops[index]!.offset ? { from: stops[index]!, to } : []));
  const functions = blends.map(({ from, to }) => ({
    FunctionType: 2,
    Domain: [0, 1],
    N: 1,
    C0: channelsOf(from.color),
    C1: channelsOf(to.color),
  }));
  const bounds = blends.slice(1).map(({ from }) => from.offset);
  const coordinates =
    gradient.kind === 'linear'
      ? [gradient.x1, -gradient.y1, gradient.x2, -gradient.y2]
      : [gradient.focusX, -gradient.focusY, 0, gradient.x, -gradient.y, gradient.radius];
  return {
    ShadingType: gradient.kind === 'linear' ? 2 : 3,
    ColorSpace: 'DeviceRGB',
    Coords: coordinates.map(pdfNumber).map(Number),
    Extend: [true, true],
    Function: {
      FunctionType: 3,
      Domain: [0, 1],
      Functions: functions,
      Bounds: bounds,
      Encode: blends.flatMap(() => [0, 1]),
    },
  };
}
