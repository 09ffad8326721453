import type { Element } from '@xmldom/xmldom';
import svgPath from 'svgpath';
import type { Matrix, PathSegment, Shape } from '../../print/drawing.js';
import { areaBetween, ellipse, IDENTITY, multiply, polygon, polyline, type Area, type Point } from '../vector/paths.js';
import { isDrawable, numbersIn } from './lengths.js';
import { areaOf, lengthOf, type Scope } from './scope.js';

type Outliner = (element: Element, scope: Scope) => PathSegment[];

const CURVE_SAMPLES = [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1];

export const OUTLINERS = new Map<string, Outliner>([
  ['path', (element, scope) => parsePath(element.getAttribute('d') ?? '', scope)],
  ['rect', rectangleOutline],
  ['circle', (element, scope) => ellipseOutline(element, scope, 'r', 'r')],
  ['ellipse', (element, scope) => ellipseOutline(element, scope, 'rx', 'ry')],
  ['line', (element, scope) => polyline([pointOf(element, 'x1', 'y1', scope), pointOf(element, 'x2', 'y2', scope)])],
  ['polyline', (element) => polyline(pointsOf(element))],
  ['polygon', (element) => polygon(pointsOf(element))],
]);

/** The outlines of all paths among the shapes, as one path in the coordinates around them. */
export function flatten(shapes: readonly Shape[], matrix: Matrix = IDENTITY): PathSegment[] {
  return shapes.flatMap((shape) => {
    if (shape.kind === 'group') return flatten(shape.shapes, multiply(matrix, shape.transform ?? IDENTITY));
    if (shape.kind === 'raster') return corners(shape).map((segment) => moved(segment, matrix));
    return shape.kind === 'path' ? shape.path.map((segment) => moved(segment, matrix)) : [];
  });
}

export function boundsOf(path: readonly PathSegment[]): Area {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  let current: Point = [0, 0];
  for (const segment of path) {
    if (segment[0] === 'Z') continue;
    const points: Point[] = segment[0] === 'C' ? sampleCurve(current, segment) : [[segment[1], segment[2]]];
    for (current of points) {
      left = Math.min(left, current[0]);
      right = Math.max(right, current[0]);
      top = Math.min(top, current[1]);
      bottom = Math.max(bottom, current[1]);
    }
  }
  return left > right ? areaBetween([0, 0], [0, 0]) : areaBetween([left, top], [right, bottom]);
}

function sampleCurve([startX, startY]: Point, curve: Extract<PathSegment, { 0: 'C' }>): Point[] {
  const [, x1, y1, x2, y2, endX, endY] = curve;
  return CURVE_SAMPLES.map((along) => {
    const rest = 1 - along;
    const blend = (start: number, first: number, second: number, end: number) =>
      rest ** 3 * start + 3 * rest * along * (rest * first + along * second) + along ** 3 * end;
    return [blend(startX, x1, x2, endX), blend(startY, y1, y2, endY)];
  });
}

function moved(segment: PathSegment, [a, b, c, d, e, f]: Matrix): PathSegment {
  const move = (x: number, y: number): Point => [a * x + c * y + e, b * x + d * y + f];
  if (segment[0] === 'M' || segment[0] === 'L') return [segment[0], ...move(segment[1], segment[2])];
  if (segment[0] !== 'C') return segment;
  const [, x1, y1, x2, y2, x, y] = segment;
  return ['C', ...move(x1, y1), ...move(x2, y2), ...move(x, y)];
}

function parsePath(data: string, scope: Scope): PathSegment[] {
  const parsed = svgPath(data);
  if (parsed.err) scope.document.warnOf(`a malformed path (${parsed.err})`);
  const path: PathSegment[] = [];
  parsed
    .abs()
    .unshort()
    .unarc()
    .iterate((segment, _index, x, y) => {
      if (segment[0] === 'H') path.push(['L', segment[1], y]);
      else if (segment[0] === 'V') path.push(['L', x, segment[1]]);
      else if (segment[0] === 'Q') path.push(cubic([x, y], [segment[1], segment[2]], [segment[3], segment[4]]));
      else if (segment[0] === 'M' || segment[0] === 'L' || segment[0] === 'C') path.push(segment);
      else path.push(['Z']);
    });
  return path.every(([, ...coordinates]) => coordinates.every(isDrawable)) ? path : [];
}

function cubic([x, y]: Point, [controlX, controlY]: Point, [endX, endY]: Point): PathSegment {
  const pull = (end: number, control: number) => (end + 2 * control) / 3;
  return ['C', pull(x, controlX), pull(y, controlY), pull(endX, controlX), pull(endY, controlY), endX, endY];
}

function corners({ x, y, width, height }: Area): PathSegment[] {
  return polygon([
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]);
}

function rectangleOutline(element: Element, scope: Scope): PathSegment[] {
  const area = areaOf(element, scope, { width: 0, height: 0 });
  const { x, y, width, height } = area;
  if (width <= 0 || height <= 0) return [];
  const [givenX, givenY] = [lengthOf(element, 'rx', scope), lengthOf(element, 'ry', scope)];
  const radiusX = Math.min(givenX ?? givenY ?? 0, width / 2);
  const radiusY = Math.min(givenY ?? givenX ?? 0, height / 2);
  if (radiusX <= 0 || radiusY <= 0) return corners(area);
  const turn = (right: number, down: number) => `a${radiusX} ${radiusY} 0 0 1 ${right * radiusX} ${down * radiusY}`;
  const [across, down] = [width - 2 * radiusX, height - 2 * radiusY];
  const sides = `h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}`;
  return parsePath(`M${x + radiusX} ${y}${sides}z`, scope);
}

function ellipseOutline(element: Element, scope: Scope, horizontal: string, vertical: string): PathSegment[] {
  const [x, y] = pointOf(element, 'cx', 'cy', scope);
  const [radiusX, radiusY] = pointOf(element, horizontal, vertical, scope);
  return radiusX > 0 && radiusY > 0 ? ellipse({ x, y, radiusX, radiusY }) : [];
}

function pointOf(element: Element, x: string, y: string, scope: Scope): Point {
  return [lengthOf(element, x, scope) ?? 0, lengthOf(element, y, scope) ?? 0];
}

function pointsOf(element: Element): Point[] {
  const numbers = numbersIn(element.getAttribute('points'));
  return Array.from({ length: numbers.length >> 1 }, (_, index) => [
    numbers[2 * index] ?? 0,
    numbers[2 * index + 1] ?? 0,
  ]);
}
