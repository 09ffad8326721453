import type { PathSegment, Shape } from '../../print/drawing.js';
import type { Style } from '../../print/style.js';
import type { Typesetter } from '../../text/typesetter.js';
import type { Barcode, Measures } from './design.js';
import type { Bars } from './encode-bars.js';
import type { Encoded } from './encoder.js';

export const INK = '#000000';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A barcode upright and at its own size. */
export interface Figure extends Size {
  readonly shapes: readonly Shape[];
}

export interface Lettering {
  readonly typesetter: Typesetter;
  readonly font: Pick<Style, 'fontName' | 'fontSize'>;
}

type Span = readonly [top: number, bottom: number];

/** The part of a line of text that lies above its baseline. */
const CAPITAL_HEIGHT = 0.93;
/** Code 128 can hold letters that reach below the baseline. */
const DESCENT = 0.3;
/** From where the encoder puts a retail digit to the middle of its bars, in modules. */
const DIGIT_MIDDLE = 3;
const CHARACTER_MODULES = 7;
const TOLERANCE = 0.001;

export function drawBars(bars: Bars, barcode: Barcode, room: Size, given: Lettering): Figure {
  const { measures, textPosition } = barcode;
  const width = layBars(bars, measures, () => [0, 0]).right + measures.quietZone;
  const { barHeight, textHeight, fontSize } = divideHeight(barcode, width, room, given.font.fontSize);
  const lettering = { ...given, font: { ...given.font, fontSize } };
  const top = measures.verticalQuietZone + (textPosition === 'top' ? textHeight : 0);
  const full: Span = [top, top + barHeight];
  const digits = textPosition === 'bottom' ? bars.retail : undefined;

  const spanOf = bars.postal
    ? postalSpans(bars.postal, full, measures)
    : digits
      ? retailSpans(digits, full, fontSize)
      : () => full;
  const { path } = layBars(bars, measures, spanOf);
  const baseline = (textPosition === 'top' ? top - textHeight : full[1]) + fontSize * CAPITAL_HEIGHT;
  const captions = digits
    ? (digits.txt ?? []).map(([digit, x, y]) => {
        const wanted = measures.quietZone + (x + DIGIT_MIDDLE) * measures.moduleWidth;
        const middle = Math.min(width - fontSize / 3, Math.max(fontSize / 3, wanted));
        return centred(
          digit,
          middle,
          y > 0 ? top + fontSize * 0.85 : baseline,
          lettering,
          CHARACTER_MODULES * measures.moduleWidth,
        );
      })
    : textHeight > 0
      ? [centred(bars.caption, width / 2, baseline, lettering, width)]
      : [];
  const height = barHeight + textHeight + 2 * measures.verticalQuietZone;
  return { width, height, shapes: [{ kind: 'path', path, fill: INK }, ...captions] };
}

/** Bars of a given height are scaled as if they had no text, so that the text never makes them narrower. */
function divideHeight({ measures, textPosition, encoding }: Barcode, width: number, room: Size, usualSize: number) {
  const lines = textPosition === 'none' ? 0 : /128/.test(encoding.symbology) ? 1 + DESCENT : 1;
  if (!measures.barHeight) {
    const textHeight = usualSize * lines;
    return { barHeight: Math.max(room.height - textHeight, room.height / 4), textHeight, fontSize: usualSize };
  }
  const height = Math.max(measures.barHeight.least, (room.height * width) / room.width);
  const fontSize = Math.min(CHARACTER_MODULES * measures.moduleWidth, height / 4);
  const textHeight = fontSize * lines;
  return { barHeight: Math.min(measures.barHeight.most, height - textHeight), textHeight, fontSize };
}

function layBars(bars: Bars, measures: Measures, spanOf: (bar: number) => Span) {
  const path: PathSegment[] = [];
  let x = measures.quietZone;
  let right = x;
  for (const [index, modules] of bars.widths.entries()) {
    const isBar = index % 2 === 0;
    const width = bars.postal && !isBar && measures.gap ? measures.gap : modules * measures.moduleWidth;
    if (isBar && width > 0) {
      const [top, bottom] = spanOf(index / 2);
      path.push(['R', x, top, width, bottom - top]);
      right = x + width;
    }
    x += width;
  }
  return { path, right };
}

/** Guards reach down between the digits, and a supplement leaves room for its digits above. */
function retailSpans({ bbs, bhs }: Encoded, [top, bottom]: Span, fontSize: number): (bar: number) => Span {
  return (bar) => [(bhs[bar] ?? 1) < 1 ? top + fontSize : top, (bbs[bar] ?? 0) < 0 ? bottom + fontSize / 2 : bottom];
}

function postalSpans({ bbs, bhs }: Encoded, [top, bottom]: Span, measures: Measures): (bar: number) => Span {
  const reach = (bar: number) => (bbs[bar] ?? 0) + (bhs[bar] ?? 0);
  const highest = Math.max(...bhs.map((_, bar) => reach(bar)));
  const ascends = (bar: number) => reach(bar) > highest - TOLERANCE;
  const { trackHeight, ascenderHeight = 0, baselinePosition } = measures;
  if (trackHeight === undefined) {
    const short = measures.shortBarHeight ?? (bottom - top) * 0.4;
    const shortBar: Span = baselinePosition === 'top' ? [top, top + short] : [bottom - short, bottom];
    return (bar) => (ascends(bar) ? [top, bottom] : shortBar);
  }
  const middle = (top + bottom) / 2;
  return (bar) => [
    middle - trackHeight / 2 - (ascends(bar) ? ascenderHeight : 0),
    middle + trackHeight / 2 + ((bbs[bar] ?? 0) < TOLERANCE ? ascenderHeight : 0),
  ];
}

/** Text wider than its room is set smaller, so that none of it is cut off. */
function centred(text: string, middle: number, y: number, { typesetter, font }: Lettering, room: number): Shape {
  let label = typesetter.label(text, { ...font, color: INK });
  if (label.width > room) {
    label = typesetter.label(text, { ...font, fontSize: (font.fontSize * room) / label.width, color: INK });
  }
  return { kind: 'text', x: middle - label.width / 2, y, runs: label.runs };
}
