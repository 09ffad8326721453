import type { Bounds, Encoding, Symbology } from './design.js';
import { BarcodeError, escapeCarets, isLatin1, runEncoder, type Encoded, type EncoderOptions } from './encoder.js';

export interface Cells {
  readonly columns: number;
  readonly rows: number;
  /** Row by row, 1 for dark. */
  readonly values: readonly number[];
  /** In modules. */
  readonly rowHeight: number;
}

/** Tells the scanner that the bytes are UTF-8, which it would otherwise have to guess. */
const UTF_8_MARK = '^ECI000026';

const PDF417 = { rowHeight: 3, codewordWidth: 17, frameWidth: 69, mostColumns: 30, mostRows: 90, fewestRows: 3 };

const SQUARE_SIDES = [
  10, 12, 14, 16, 18, 20, 22, 24, 26, 32, 36, 40, 44, 48, 52, 64, 72, 80, 88, 96, 104, 120, 132, 144,
];
const SQUARES = SQUARE_SIDES.map((side) => ({ rows: side, columns: side }));
const RECTANGLES = [
  { rows: 8, columns: 18 },
  { rows: 8, columns: 32 },
  { rows: 12, columns: 26 },
  { rows: 12, columns: 36 },
  { rows: 16, columns: 36 },
  { rows: 16, columns: 48 },
];

export const CELL_ENCODERS: Partial<Record<Symbology, (code: string, encoding: Encoding) => Cells>> = {
  QRCode: qrCode,
  DataMatrix: dataMatrix,
  PDF417: pdf417,
};

function qrCode(code: string, { errorCorrectionLevel = 'L', version }: Encoding): Cells {
  const data = (/\P{ASCII}/u.test(code) ? UTF_8_MARK : '') + escapeCarets(code);
  const options = { eclevel: errorCorrectionLevel, fixedeclevel: true, version: version?.toString(), parsefnc: true };
  return cellsOf(runEncoder('qrcode', data, options), 1);
}

function dataMatrix(code: string, { shape, columns, rows }: Encoding): Cells {
  const isRectangle = shape === 'force-rectangle';
  const format = isRectangle ? 'rectangle' : 'square';
  const smallest = encodeText('datamatrix', code, { format });
  const size = (isRectangle ? RECTANGLES : SQUARES).find(
    (candidate) =>
      candidate.rows * candidate.columns >= smallest.pixs.length &&
      isWithin(candidate.columns, columns) &&
      isWithin(candidate.rows, rows),
  );
  if (!size)
    throw new BarcodeError(`it needs ${smallest.pixx} by ${smallest.pixy} cells, and no allowed size has them`);
  const isSmallest = size.rows * size.columns === smallest.pixs.length;
  return cellsOf(isSmallest ? smallest : encodeText('datamatrix', code, { format, ...size }), 1);
}

/** Of the allowed numbers of columns, takes the one whose shape is nearest to the wanted ratio. */
function pdf417(code: string, { columns, rows, widthToHeightRatio = 3, errorCorrectionLevel }: Encoding): Cells {
  const options = { eclevel: errorCorrectionLevel && Number(errorCorrectionLevel), fixedeclevel: true, rowmult: 1 };
  const trial = encodeText('pdf417', code, options);
  const codewords = ((trial.pixx - PDF417.frameWidth) / PDF417.codewordWidth) * trial.pixy;
  const misfit = (size: { columns: number; rows: number }) =>
    Math.abs(
      (size.columns * PDF417.codewordWidth + PDF417.frameWidth) / (size.rows * PDF417.rowHeight) - widthToHeightRatio,
    );
  const [best] = Array.from({ length: PDF417.mostColumns }, (_, index) => ({
    columns: index + 1,
    rows: Math.max(PDF417.fewestRows, rows.least, Math.ceil(codewords / (index + 1))),
  }))
    .filter((size) => isWithin(size.columns, columns) && size.rows <= Math.min(rows.most, PDF417.mostRows))
    .sort((first, second) => misfit(first) - misfit(second));
  if (!best) throw new BarcodeError('it does not fit into the allowed rows and columns');
  return cellsOf(encodeText('pdf417', code, { ...options, ...best }), PDF417.rowHeight);
}

function encodeText(encoder: string, code: string, options: EncoderOptions): Encoded {
  const binarytext = isLatin1(code);
  const data = (binarytext ? '' : UTF_8_MARK) + escapeCarets(code);
  return runEncoder(encoder, data, { ...options, binarytext, parsefnc: true });
}

function isWithin(count: number, { least, most }: Bounds): boolean {
  return count >= least && count <= most;
}

function cellsOf({ pixs, pixx }: Encoded, rowHeight: number): Cells {
  return { columns: pixx, rows: pixs.length / pixx, values: pixs, rowHeight };
}
