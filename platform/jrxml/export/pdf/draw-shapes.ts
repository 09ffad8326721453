import type { PrintElement, PrintLine } from '../../print/page.js';
import type { Box, LineStyle, Pen, Style } from '../../print/style.js';
import { isSamePen } from '../pens.js';
import { type Canvas, lineStyleOf } from './canvas.js';

export interface Bounds {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Lines and borders end flat, outlines square. A square end lengthens each dash, so the dashes differ, in pen widths. */
const ENDS = {
  flat: { cap: 0, Dashed: [5, 3], Dotted: [1, 1], cache: new WeakMap<Pen, string>() },
  square: { cap: 2, Dashed: [4, 4], Dotted: [0, 2], cache: new WeakMap<Pen, string>() },
};
/** How far from a corner the control points of a quarter circle lie, in radii. */
const CURVE = 0.4477;

function usePen(canvas: Canvas, pen: Pen, ends: (typeof ENDS)['flat']): void {
  let lineStyle = ends.cache.get(pen);
  if (!lineStyle) {
    const dashes = pen.style === 'Dashed' || pen.style === 'Dotted' ? ends[pen.style] : [];
    const width = pen.style === 'Double' ? pen.width / 3 : pen.width;
    lineStyle = lineStyleOf(
      width,
      ends.cap,
      dashes.map((dash) => dash * pen.width),
    );
    ends.cache.set(pen, lineStyle);
  }
  canvas.setStroke(pen.color, lineStyle);
}

/** Where a pen's strokes lie, in thirds of its width from its middle. */
const STROKES: Readonly<Record<LineStyle, readonly number[]>> = {
  Solid: [0],
  Dashed: [0],
  Dotted: [0],
  Double: [-1, 1],
};

/** A line of width or height 1 runs along the middle of its box; any other is a diagonal. */
export function drawLine(canvas: Canvas, line: PrintLine, x: number, y: number): void {
  const { pen } = line.style;
  const width = Math.max(1, line.width);
  const height = Math.max(1, line.height);
  if (pen.width <= 0 || (width === 1 && height === 1)) return;
  usePen(canvas, pen, ENDS.flat);
  const run = width === 1 ? 0 : width;
  const fall = height === 1 ? 0 : width > 1 && line.direction === 'BottomUp' ? -height : height;
  for (const stroke of STROKES[pen.style]) {
    const across = stroke === 0 ? 0 : (stroke * pen.width) / 3 / Math.hypot(run, fall);
    const startX = x + (width === 1 ? 0.5 : 0) - across * fall;
    const startY = y + (height === 1 ? 0.5 : Math.max(0, -fall)) + across * run;
    canvas.strokeLine(startX, startY, startX + run, startY + fall);
  }
}

/** A rectangle or an ellipse. */
export function drawOutline(canvas: Canvas, element: PrintElement, x: number, y: number): void {
  const { style, width, height } = element;
  const trace = element.kind === 'ellipse' ? traceEllipse : traceRectangle;
  if (style.isOpaque) {
    canvas.setFill(style.backcolor);
    trace(canvas, { x, y, width, height }, style);
    canvas.operator('f\n');
  }
  if (style.pen.width <= 0) return;
  usePen(canvas, style.pen, ENDS.square);
  for (const stroke of STROKES[style.pen.style]) {
    const inset = (stroke * style.pen.width) / 3;
    trace(canvas, { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset }, style);
    canvas.operator('S\n');
  }
}

/** Starts where JasperReports does, so that dashes fall in the same places. */
function traceRectangle(canvas: Canvas, { x, y, width, height }: Bounds, { radius }: Style): void {
  if (radius === 0) return canvas.rectangle(x, y, width, height);
  const right = x + width;
  const bottom = y + height;
  const bend = radius * CURVE;
  canvas.moveTo(x + radius, bottom);
  canvas.lineTo(right - radius, bottom);
  canvas.curveTo(right - bend, bottom, right, bottom - bend, right, bottom - radius);
  canvas.lineTo(right, y + radius);
  canvas.curveTo(right, y + bend, right - bend, y, right - radius, y);
  canvas.lineTo(x + radius, y);
  canvas.curveTo(x + bend, y, x, y + bend, x, y + radius);
  canvas.lineTo(x, bottom - radius);
  canvas.curveTo(x, bottom - bend, x + bend, bottom, x + radius, bottom);
}

function traceEllipse(canvas: Canvas, { x, y, width, height }: Bounds): void {
  const [middleX, middleY, right, bottom] = [x + width / 2, y + height / 2, x + width, y + height];
  const bendX = (width / 2) * CURVE;
  const bendY = (height / 2) * CURVE;
  canvas.moveTo(right, middleY);
  canvas.curveTo(right, y + bendY, right - bendX, y, middleX, y);
  canvas.curveTo(x + bendX, y, x, y + bendY, x, middleY);
  canvas.curveTo(x, bottom - bendY, x + bendX, bottom, middleX, bottom);
  canvas.curveTo(right - bendX, bottom, right, bottom - bendY, right, middleY);
}

const isPlainFrame = ({ topPen, leftPen, bottomPen, rightPen }: Box) =>
  topPen.style === 'Solid' && isSamePen(topPen, leftPen) && isSamePen(topPen, bottomPen) && isSamePen(topPen, rightPen);

/** Each border lies on the element's edge and runs on to the far side of its neighbours. */
export function drawBorders(canvas: Canvas, { style, width, height }: PrintElement, x: number, y: number): void {
  const { topPen, leftPen, bottomPen, rightPen } = style.box;
  // Most cells of a table: a rectangle is a third of the bytes of four lines.
  if (isPlainFrame(style.box) && width > 0 && height > 0) {
    usePen(canvas, topPen, ENDS.flat);
    canvas.rectangle(x, y, width, height);
    return canvas.operator('S\n');
  }
  const across = (at: number, from: number, to: number) => canvas.strokeLine(x + from, y + at, x + to, y + at);
  const down = (at: number, from: number, to: number) => canvas.strokeLine(x + at, y + from, x + at, y + to);
  const side = (
    pen: Pen,
    stroke: typeof across,
    at: number,
    inwards: number,
    length: number,
    first: Pen,
    last: Pen,
  ) => {
    if (pen.width <= 0) return;
    usePen(canvas, pen, ENDS.flat);
    const gap = pen.style === 'Double' ? (inwards * pen.width) / 3 : 0;
    stroke(at - gap, -first.width / 2, length + last.width / 2);
    if (gap !== 0) stroke(at + gap, first.width / 6, length - last.width / 6);
  };
  side(topPen, across, 0, 1, width, leftPen, rightPen);
  side(leftPen, down, 0, 1, height, topPen, bottomPen);
  side(bottomPen, across, height, -1, width, leftPen, rightPen);
  side(rightPen, down, width, -1, height, topPen, bottomPen);
}
