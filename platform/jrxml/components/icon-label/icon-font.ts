import { writeFontFile } from '../../fonts/sfnt.js';

/** The name by which templates ask for the sort and filter icons, which start at U+E001. */
export const ICON_FONT_NAME = 'JasperReports Icons';

const FIRST_CHARACTER = 0xe001;
const [EM, ASCENT, DESCENT, LEADING] = [512, 448, -64, 46];
const BOUNDS = [20, 13, 492, 380];
const ON_CURVE = 1;

/** x and y in turn, y upwards: clockwise for ink, the other way for a hole. */
type Contour = readonly number[];

const FUNNEL: Contour = [26, 371, 486, 371, 486, 330, 320, 130, 320, 13, 192, 13, 192, 130, 26, 330];
const FUNNEL_HOLE: Contour = [54, 343, 218, 140, 218, 39, 294, 39, 294, 140, 458, 343];
const ARROW_UP: Contour = [20, 13, 256, 380, 492, 13];
const ARROW_DOWN: Contour = [20, 371, 492, 371, 256, 13];

/** The first glyph stands for a missing character. */
const GLYPHS: readonly (readonly Contour[])[] = [
  [],
  [ARROW_UP],
  [ARROW_DOWN],
  [FUNNEL],
  [FUNNEL, FUNNEL_HOLE],
  [FUNNEL],
];

/** A TrueType file of our own five shapes, with the metrics that icon labels are laid out for. */
export function buildIconFont(): Uint8Array {
  const outlines = GLYPHS.map(outlineOf);
  const offsets = outlines.reduce((ends, outline) => [...ends, (ends.at(-1) ?? 0) + outline.length / 2], [0]);
  const last = FIRST_CHARACTER + GLYPHS.length - 2;
  const name = Buffer.from(ICON_FONT_NAME, 'utf16le').swap16();
  const zeros = (count: number) => Array<number>(count).fill(0);
  const tables = {
    cmap: words(
      0,
      1,
      3,
      1,
      0,
      12,
      4,
      32,
      0,
      4,
      4,
      1,
      0,
      last,
      0xffff,
      0,
      FIRST_CHARACTER,
      0xffff,
      1 - FIRST_CHARACTER,
      1,
      0,
      0,
    ),
    glyf: Buffer.concat(outlines),
    head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, EM, ...zeros(8), ...BOUNDS, 0, 8, 2, 0, 0),
    hhea: words(1, 0, ASCENT, DESCENT, LEADING, EM, 0, 0, EM, 1, ...zeros(7), GLYPHS.length),
    hmtx: words(...GLYPHS.flatMap(() => [EM, BOUNDS[0] ?? 0])),
    loca: words(...offsets),
    maxp: words(1, 0, GLYPHS.length, 16, 2, 0, 0, 1, ...zeros(8)),
    name: Buffer.concat([words(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name]),
    post: words(3, ...zeros(15)),
  };
  return writeFontFile(new Map(Object.entries(tables)));
}

function outlineOf(contours: readonly Contour[]): Buffer {
  if (contours.length === 0) return Buffer.alloc(0);
  const coordinates = contours.flat();
  const lastPoints = contours.map((_, index) => contours.slice(0, index + 1).flat().length / 2 - 1);
  const steps = (axis: number) =>
    coordinates.flatMap((value, index) => (index % 2 === axis ? value - (coordinates[index - 2] ?? 0) : []));
  const outline = Buffer.concat([
    words(contours.length, ...BOUNDS, ...lastPoints, 0),
    Buffer.alloc(coordinates.length / 2, ON_CURVE),
    words(...steps(0), ...steps(1)),
  ]);
  return Buffer.concat([outline, Buffer.alloc(outline.length % 2)]);
}

function words(...values: number[]): Buffer {
  return Buffer.from(Uint16Array.from(values).buffer).swap16();
}
