import type { PathSegment } from '../../../print/drawing.js';
import { circleAt, ellipse, pointOn, polygon, type Point } from '../../vector/paths.js';

/** Regular polygons by their corners' angles, so that series differ in print without colour too. None is a circle. */
const MARKERS = [[45, 135, 225, 315], [], [270, 30, 150], [0, 90, 180, 270], [90, 210, 330], [0, 120, 240]];

export const SQUARE = 0;
export const CIRCLE = 1;

export function marker(index: number, centre: Point, radius = 3): PathSegment[] {
  const corners = MARKERS[index % MARKERS.length] ?? [];
  if (corners.length === 0) return ellipse(circleAt(centre, radius));
  return polygon(corners.map((angle) => pointOn(circleAt(centre, radius * 1.3), angle)));
}
