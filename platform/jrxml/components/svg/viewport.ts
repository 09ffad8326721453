import type { Element } from '@xmldom/xmldom';
import svgPath from 'svgpath';
import type { Matrix } from '../../print/drawing.js';
import { IDENTITY, type Area } from '../vector/paths.js';
import { isDrawable, numbersIn, parseLength } from './lengths.js';

/** The side of an SVG that states no size. */
const DEFAULT_SIDE = 400;
const ALIGNMENTS: Record<string, number> = { Min: 0, Mid: 0.5, Max: 1 };

export function viewBoxOf(element: Element): Area | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(element.getAttribute('viewBox'));
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** A side that is missing or a percentage follows the shape of the view box. */
export function rootSize(root: Element): Area {
  const box = viewBoxOf(root);
  const side = (name: string) => Math.max(0, parseLength(root.getAttribute(name), 0) ?? 0);
  const ratio = box ? box.width / box.height : 1;
  const width = side('width') || side('height') * ratio || (box?.width ?? DEFAULT_SIDE);
  return { x: 0, y: 0, width, height: side('height') || width / ratio };
}

/** Maps the box into the area as the element's `preserveAspectRatio` asks. */
export function fitViewBox(element: Element, box: Area, area: Area): Matrix {
  const rule = element.getAttribute('preserveAspectRatio') ?? '';
  let scaleX = area.width / box.width;
  let scaleY = area.height / box.height;
  if (!rule.includes('none')) scaleX = scaleY = (rule.includes('slice') ? Math.max : Math.min)(scaleX, scaleY);
  const [, horizontal = '', vertical = ''] = /x(M..)Y(M..)/.exec(rule) ?? [];
  const left = area.x + (area.width - box.width * scaleX) * (ALIGNMENTS[horizontal] ?? 0.5);
  const top = area.y + (area.height - box.height * scaleY) * (ALIGNMENTS[vertical] ?? 0.5);
  return drawable([scaleX, 0, 0, scaleY, left - box.x * scaleX, top - box.y * scaleY]);
}

export function parseTransform(text: string | undefined): Matrix {
  if (!text) return IDENTITY;
  // The library only transforms paths; where the origin and the two unit points land gives the matrix.
  const points: number[] = [];
  svgPath('M0 0L1 0L0 1')
    .transform(text)
    .iterate(([, ...coordinates]) => void points.push(...coordinates));
  const [x = 0, y = 0, rightX = 1, rightY = 0, downX = 0, downY = 1] = points;
  return drawable([rightX - x, rightY - y, downX - x, downY - y, x, y]);
}

/** Maps the unit square onto the area. */
export function unitsOf({ x, y, width, height }: Area): Matrix {
  return [width, 0, 0, height, x, y];
}

function drawable(matrix: Matrix): Matrix {
  return matrix.every(isDrawable) ? matrix : IDENTITY;
}
