import type { GroupShape, Matrix, PathSegment, Shape } from '../../print/drawing.js';

export type Point = readonly [x: number, y: number];

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Oval {
  readonly x: number;
  readonly y: number;
  readonly radiusX: number;
  readonly radiusY: number;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function rectangle({ x, y, width, height }: Area): PathSegment[] {
  return [['R', x, y, width, height]];
}

/** The area that has these two points as opposite corners. */
export function areaBetween([x1, y1]: Point, [x2, y2]: Point): Area {
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
}

export function polyline(points: readonly Point[]): PathSegment[] {
  return points.map(([x, y], index) => [index === 0 ? 'M' : 'L', x, y]);
}

export function polygon(points: readonly Point[]): PathSegment[] {
  return points.length > 0 ? [...polyline(points), ['Z']] : [];
}

export function circleAt([x, y]: Point, radius: number): Oval {
  return { x, y, radiusX: radius, radiusY: radius };
}

/** Angles are in degrees, clockwise from three o'clock. */
export function pointOn({ x, y, radiusX, radiusY }: Oval, angle: number): Point {
  return [x + radiusX * Math.cos(radians(angle)), y + radiusY * Math.sin(radians(angle))];
}

/** The curves from one angle to another, for a path that already stands at the first. */
export function arc(oval: Oval, from: number, to: number): PathSegment[] {
  // A cubic curve follows an ellipse closely for no more than a quarter turn.
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / 90));
  const sweep = (to - from) / count;
  const handle = (4 / 3) * Math.tan(radians(sweep) / 4);
  const tangent = (angle: number) =>
    pointOn({ x: 0, y: 0, radiusX: oval.radiusX * handle, radiusY: oval.radiusY * handle }, angle + 90);
  return Array.from({ length: count }, (_, index): PathSegment => {
    const start = from + index * sweep;
    const [startX, startY] = pointOn(oval, start);
    const [endX, endY] = pointOn(oval, start + sweep);
    const [leaveX, leaveY] = tangent(start);
    const [arriveX, arriveY] = tangent(start + sweep);
    return ['C', startX + leaveX, startY + leaveY, endX - arriveX, endY - arriveY, endX, endY];
  });
}

export function ellipse(oval: Oval): PathSegment[] {
  return [['M', ...pointOn(oval, 0)], ...arc(oval, 0, 360), ['Z']];
}

export function wedge(oval: Oval, from: number, to: number): PathSegment[] {
  if (Math.abs(to - from) >= 360) return ellipse(oval);
  return [['M', oval.x, oval.y], ['L', ...pointOn(oval, from)], ...arc(oval, from, to), ['Z']];
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

/** Turns clockwise about the origin, then moves the origin to the point. */
export function rotationAt([x, y]: Point, angle: number): Matrix {
  const cosine = Math.cos(radians(angle));
  const sine = Math.sin(radians(angle));
  return [cosine, sine, -sine, cosine, x, y];
}

/** The transform that applies `inner` first. */
export function multiply([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function transformed(transform: Matrix, shapes: readonly Shape[]): GroupShape {
  return { kind: 'group', transform, shapes };
}

export function clipped(clip: readonly PathSegment[], shapes: readonly Shape[]): GroupShape {
  return { kind: 'group', clip, shapes };
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}
