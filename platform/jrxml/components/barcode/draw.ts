import type { Drawing, Matrix, PathSegment } from '../../print/drawing.js';
import type { Color, Style } from '../../print/style.js';
import { multiply, transformed } from '../vector/paths.js';
import type { Barcode, Measures, Message } from './design.js';
import { drawBars, INK, type Figure, type Lettering, type Size } from './draw-bars.js';
import { BAR_ENCODERS } from './encode-bars.js';
import { CELL_ENCODERS, type Cells } from './encode-cells.js';
import { BarcodeError } from './encoder.js';

/** The most that any symbology holds: the digits of the largest QR code. */
const MAX_CODE_LENGTH = 7089;
const ALIGNMENTS = { Left: 0, Top: 0, Center: 0.5, Middle: 0.5, Right: 1, Bottom: 1 };

export interface BarcodeFrame extends Lettering, Size {
  readonly style: Style;
}

/** The barcode, scaled in proportion to touch the frame from inside. Throws a BarcodeError for a bad message. */
export function drawBarcode(barcode: Barcode, message: Message, frame: BarcodeFrame): Drawing {
  if (message.code.length > MAX_CODE_LENGTH) throw new BarcodeError(`it has more than ${MAX_CODE_LENGTH} characters`);
  const { width, height, style } = frame;
  const isSideways = barcode.quarterTurns % 2 === 1;
  const figure = drawUpright(barcode, message, isSideways ? { width: height, height: width } : frame, frame);
  const [turnedWidth, turnedHeight] = isSideways ? [figure.height, figure.width] : [figure.width, figure.height];
  const scale = Math.min(width / turnedWidth, height / turnedHeight);
  const isCentred = barcode.encoding.symbology === 'QRCode';
  const left = (width - turnedWidth * scale) * ALIGNMENTS[isCentred ? 'Center' : style.horizontalImageAlignment];
  const top = (height - turnedHeight * scale) * ALIGNMENTS[isCentred ? 'Middle' : style.verticalImageAlignment];
  const placement = multiply([scale, 0, 0, scale, left, top], turn(figure, barcode.quarterTurns));
  return { kind: 'drawing', width, height, shapes: [transformed(placement, figure.shapes)] };
}

function drawUpright(barcode: Barcode, message: Message, room: Size, frame: BarcodeFrame): Figure {
  const { encoding, measures } = barcode;
  const bars = BAR_ENCODERS[encoding.symbology]?.(message, barcode);
  if (bars) {
    const caption = message.pattern ? applyPattern(bars.caption, message.pattern) : bars.caption;
    return drawBars({ ...bars, caption }, barcode, room, frame);
  }
  const cells = CELL_ENCODERS[encoding.symbology]?.(message.code, encoding);
  if (!cells) throw new Error(`${encoding.symbology} has no encoder`);
  return drawCells(cells, measures, encoding.symbology === 'QRCode' ? frame.style.forecolor : INK);
}

function turn({ width, height }: Figure, quarterTurns: number): Matrix {
  if (quarterTurns === 1) return [0, -1, 1, 0, 0, width];
  if (quarterTurns === 2) return [-1, 0, 0, -1, width, height];
  return quarterTurns === 3 ? [0, 1, -1, 0, height, 0] : [1, 0, 0, 1, 0, 0];
}

/** All cells are one path, so that viewers leave no hairline between neighbours. */
function drawCells({ columns, rows, values, rowHeight }: Cells, measures: Measures, fill: Color): Figure {
  const { moduleWidth, quietZone, verticalQuietZone } = measures;
  const path: PathSegment[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const start = column;
      while (column < columns && values[row * columns + column]) column++;
      if (column > start) path.push(['R', start, row, column - start, 1]);
    }
  }
  const cellHeight = moduleWidth * rowHeight;
  return {
    width: columns * moduleWidth + 2 * quietZone,
    height: rows * cellHeight + 2 * verticalQuietZone,
    shapes: [
      transformed([moduleWidth, 0, 0, cellHeight, quietZone, verticalQuietZone], [{ kind: 'path', path, fill }]),
    ],
  };
}

/** In a pattern `_` shows the next character, `#` drops it, and a backslash makes either a plain sign. */
function applyPattern(text: string, pattern: string): string {
  let next = 0;
  const shown = pattern.replace(/\\?./gs, (token) => {
    if (next >= text.length) return '';
    if (token !== '_' && token !== '#') return token.slice(-1);
    next++;
    return token === '_' ? text.charAt(next - 1) : '';
  });
  return shown + text.slice(next);
}
