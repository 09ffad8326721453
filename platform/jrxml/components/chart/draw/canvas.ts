import type { Expression } from '../../../design/index.js';
import { isNumber, JavaDate, numberFormatter, toDouble, toText, type Value } from '../../../java/index.js';
import type { PathSegment, Shape, Stroke } from '../../../print/drawing.js';
import type { Color, Style } from '../../../print/style.js';
import type { Typesetter } from '../../../text/typesetter.js';
import { rotationAt, transformed, type Point } from '../../vector/paths.js';
import type { Region } from '../data/series.js';
import type { Font, FontChoice } from '../design.js';

const LINE_HEIGHT = 1.2;
const BASELINE = 0.95;
const ELLIPSIS = '…';
/** No label has room for more, and the rest need not be measured. */
const LONGEST_TEXT = 1000;

export const RULE_COLOR = '#808080';

/** Lines of text that have been measured. */
export interface Caption {
  readonly lines: readonly ReturnType<Typesetter['label']>[];
  readonly fontSize: number;
  readonly width: number;
  readonly height: number;
}

/** The point of a caption that is put at a place, as shares of its width and height. */
export type Anchor = readonly [across: number, down: number];

export const CENTRE: Anchor = [0.5, 0.5];

export interface Surroundings extends Region {
  readonly typesetter: Typesetter;
  readonly style: Style;
  /** The values of the chart's own expressions: titles and ranges. */
  readonly values: ReadonlyMap<Expression, Value>;
}

/** Collects the shapes of one chart, and knows its fonts, locale and evaluated settings. */
export class Canvas {
  readonly shapes: Shape[] = [];

  constructor(readonly surroundings: Surroundings) {}

  textOf(expression: Expression | undefined): string | undefined {
    const value = this.valueOf(expression);
    return value === null ? undefined : toText(value, this.surroundings);
  }

  /** A date gives its epoch milliseconds. */
  numberOf(expression: Expression | undefined): number | undefined {
    const value = this.valueOf(expression);
    const number = value instanceof JavaDate ? value.time : isNumber(value) ? toDouble(value) : NaN;
    return Number.isFinite(number) ? number : undefined;
  }

  format(value: number, pattern = '#,##0.###'): string {
    return numberFormatter(pattern, this.surroundings.locale)(value);
  }

  font(choice: FontChoice): Font {
    const { fontName, fontSize, isBold, isItalic, isUnderline, isStrikeThrough, forecolor } = this.surroundings.style;
    return { fontName, fontSize, isBold, isItalic, isUnderline, isStrikeThrough, color: forecolor, ...choice };
  }

  /** Breaks the text between words to the width; what still does not fit ends in an ellipsis. */
  caption(text: string, choice: FontChoice, width = Infinity, mostLines = 3): Caption {
    const font = this.font(choice);
    const measure = (line: string) => this.surroundings.typesetter.label(line, font);
    const fits = (line: string) => width === Infinity || measure(line).width <= width;
    const broken = text
      .slice(0, LONGEST_TEXT)
      .split(/\r?\n/)
      .flatMap((paragraph) => wrap(paragraph, fits));
    if (broken.length > mostLines) broken.push(broken.splice(Math.max(0, mostLines - 1)).join(' '));
    const lines = broken.map((line) => measure(shorten(line, fits)));
    const { fontSize } = font;
    const height = lines.length * fontSize * LINE_HEIGHT;
    return { lines, fontSize, width: Math.max(...lines.map((line) => line.width)), height };
  }

  /** Lines are aligned as the anchor lies. The angle turns the caption clockwise about the anchor. */
  write({ lines, fontSize, height }: Caption, point: Point, [across, down]: Anchor, angle = 0): void {
    const [x, y] = angle === 0 ? point : [0, 0];
    const shapes = lines.map(({ runs, width }, index): Shape => {
      const baseline = (index * LINE_HEIGHT + BASELINE) * fontSize;
      return { kind: 'text', x: x - width * across, y: y - height * down + baseline, runs };
    });
    this.shapes.push(...(angle === 0 ? shapes : [transformed(rotationAt(point, angle), shapes)]));
  }

  fill(path: readonly PathSegment[], fill: Color | undefined, stroke?: Stroke): void {
    if (path.length > 0 && (fill ?? stroke)) this.shapes.push({ kind: 'path', path, fill, stroke });
  }

  stroke(path: readonly PathSegment[], color: Color, width = 0.5): void {
    this.fill(path, undefined, { color, width, join: 'round' });
  }

  /** Whatever `draw` adds is cut off at the outline. */
  within(clip: readonly PathSegment[], draw: () => void): void {
    const start = this.shapes.length;
    draw();
    this.shapes.push({ kind: 'group', clip, shapes: this.shapes.splice(start) });
  }

  private valueOf(expression: Expression | undefined): Value {
    return (expression && this.surroundings.values.get(expression)) ?? null;
  }
}

function wrap(paragraph: string, fits: (line: string) => boolean): string[] {
  if (fits(paragraph)) return [paragraph];
  const lines: string[] = [];
  for (const word of paragraph.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function shorten(line: string, fits: (line: string) => boolean): string {
  if (fits(line)) return line;
  const characters = [...line];
  const cut = (length: number) => characters.slice(0, length).join('') + ELLIPSIS;
  let [fitting, tooLong] = [0, characters.length];
  while (tooLong - fitting > 1) {
    const middle = (fitting + tooLong) >> 1;
    if (fits(cut(middle))) fitting = middle;
    else tooLong = middle;
  }
  return cut(fitting);
}
