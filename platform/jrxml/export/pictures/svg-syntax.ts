import type { Matrix, PathSegment } from '../../print/drawing.js';
import type { Color } from '../../print/style.js';

/** With many decimals, because a drawing may be scaled up a long way. */
export const svgNumber = (value: number) => (Number.isFinite(value) ? String(Math.round(value * 1e5) / 1e5) : '0');

export const svgMatrix = (matrix: Matrix) => `matrix(${matrix.map(svgNumber).join(' ')})`;

/** From 0, which is clear, to 1. */
export const opacityOf = (color: Color) => (color.length > 7 ? Number.parseInt(color.slice(7), 16) / 255 : 1);

const OPACITY_ATTRIBUTES = { fill: 'fill-opacity', stroke: 'stroke-opacity', 'stop-color': 'stop-opacity' };

/** SVG 1.1, which office programs read, has no colours with opacity. */
export function paint(attribute: keyof typeof OPACITY_ATTRIBUTES, color: Color): string {
  const opacity = opacityOf(color);
  const fading = opacity < 1 ? ` ${OPACITY_ATTRIBUTES[attribute]}="${svgNumber(opacity)}"` : '';
  return ` ${attribute}="${color.slice(0, 7)}"${fading}`;
}

export function pathData(path: readonly PathSegment[]): string {
  let data = '';
  for (const segment of path) {
    if (segment[0] === 'R') {
      const [, x, y, width, height] = segment;
      data += `M${svgNumber(x)} ${svgNumber(y)}h${svgNumber(width)}v${svgNumber(height)}h${svgNumber(-width)}Z`;
    } else {
      const [command, ...numbers] = segment;
      data += command + numbers.map(svgNumber).join(' ');
    }
  }
  return data;
}
