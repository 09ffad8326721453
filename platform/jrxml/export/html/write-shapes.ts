import type { PrintElement, PrintLine } from '../../print/page.js';
import type { Pen } from '../../print/style.js';
import { ruleOf } from '../flow/collect-items.js';
import { paint, svgNumber } from '../pictures/svg-syntax.js';

/** In pen widths. */
const DASHES = { Solid: [], Double: [], Dashed: [5, 3], Dotted: [1, 1] };

/** A line, rectangle or ellipse, in points from the element's corner. It may reach out of the element. */
export function writeShape(element: PrintElement, style: string): string {
  const [width, height] = [Math.max(1, element.width), Math.max(1, element.height)];
  const content = element.kind === 'line' ? line(element) : outline(element);
  return `<svg class="shape" style="${style}" viewBox="0 0 ${width} ${height}" aria-hidden="true">${content}</svg>`;
}

/** `trace` starts an SVG element that lies `inset` points inside the pen's middle. */
function stroke(pen: Pen, trace: (inset: number) => string): string {
  if (pen.width <= 0) return '';
  const isDouble = pen.style === 'Double';
  const dashes = DASHES[pen.style].map((length) => svgNumber(length * pen.width)).join(' ');
  const attributes =
    ` fill="none"${paint('stroke', pen.color)} stroke-width="${svgNumber(isDouble ? pen.width / 3 : pen.width)}"` +
    (dashes === '' ? '' : ` stroke-dasharray="${dashes}"`);
  return (isDouble ? [-pen.width / 3, pen.width / 3] : [0]).map((inset) => `${trace(inset)}${attributes}/>`).join('');
}

function line(element: PrintLine): string {
  const { x, y, width, height, isRising, pen } = ruleOf(element, { ...element, x: 0, y: 0 });
  const fall = isRising ? -height : height;
  const length = Math.hypot(width, height);
  if (length === 0) return '';
  return stroke(pen, (inset) => {
    const start = [x - (inset * fall) / length, (isRising ? y + height : y) + (inset * width) / length];
    return `<path d="M${start.map(svgNumber).join(' ')}l${width} ${fall}"`;
  });
}

function outline({ kind, width, height, style }: PrintElement): string {
  const trace = (inset: number) => {
    const [across, down] = [Math.max(0, width - 2 * inset), Math.max(0, height - 2 * inset)];
    const [radiusX, radiusY] = kind === 'ellipse' ? [across / 2, down / 2] : [style.radius, style.radius];
    const [x, w, h, rx, ry] = [inset, across, down, radiusX, radiusY].map(svgNumber);
    return `<rect x="${x}" y="${x}" width="${w}" height="${h}" rx="${rx}" ry="${ry}"`;
  };
  return (style.isOpaque ? `${trace(0)}${paint('fill', style.backcolor)}/>` : '') + stroke(style.pen, trace);
}
