import type { PathSegment, Shape } from '../../print/drawing.js';
import type { Style } from '../../print/style.js';
import type { Typesetter } from '../../text/typesetter.js';
import type { Barcode, Measures } from './design.js';
import type { Bars } from './encode-bars.js';
import type { Encoded } from './encoder.js';

export const INK = '#000000';

/** A barcode upright and at its own size. */
export interface Figure {
  readonly width: number;
  readonly height: number;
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
const TOLERANCE = 0.001;

export function drawBars(bars: Bars, barcode: Barcode, elementHeight: number, lettering: Lettering): Figure {
  const { measures, textPosition, encoding } = barcode;
  const { fontSize } = lettering.font;
  const textHeight = textPosition === 'none' ? 0 : fontSize * (/128/.test(encoding.symbology) ? 1 + DESCENT : 1);
  const barHeight = measures.barHeight ?? Math.max(elementHeight - textHeight, elementHeight / 4);
  const top = measures.verticalQuietZone + (textPosition === 'top' ? textHeight : 0);
  const full: Span = [top, top + barHeight];
  const digits = textPosition === 'bottom' ? bars.retail : undefined;

  const spanOf = bars.postal
    ? postalSpans(bars.postal, full, measures)
    : digits
      ? retailSpans(digits, full, fontSize)
      : () => full;
  const { path, right } = layBars(bars, measures, spanOf);
  const width = right + measures.quietZone;
  const baseline = (textPosition === 'top' ? top - textHeight : full[1]) + fontSize * CAPITAL_HEIGHT;
  const captions = digits
    ? (digits.txt ?? []).map(([digit, x, y]) => {
        const middle = Math.max(fontSize * 0.3, measures.quietZone + (x + DIGIT_MIDDLE) * measures.moduleWidth);
        return centred(digit, middle, y > 0 ? top + fontSize * 0.85 : baseline, lettering, 7 * measures.moduleWidth);
      })
    : textHeight > 0
      ? [centred(bars.caption, width / 2, baseline, lettering, width)]
      : [];
  const height = barHeight + textHeight + 2 * measures.verticalQuietZone;
  return { width, height, shapes: [{ kind: 'path', path, fill: INK }, ...captions] };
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
