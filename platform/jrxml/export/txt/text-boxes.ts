import type { PrintElement, PrintText } from '../../print/page.js';
import type { TextAlignment } from '../../print/style.js';
import { VERTICAL_SHARE } from '../../print/text-block.js';
import { readParagraphs } from '../flow/read-lines.js';
import type { ElementFilter } from '../grid/flatten-page.js';

/** A text element on its page, in points. It is plain data, so that it can wait in a spool. */
export interface TextBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly alignment: TextAlignment;
  /** How much of the spare height goes above the text. */
  readonly verticalShare: number;
  /** Each with the depth of its middle below the top of the box. */
  readonly lines: readonly { readonly text: string; readonly middle: number }[];
}

/** Where late content will go. */
export interface Hole {
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

export type LineReader = (element: PrintText) => TextBox['lines'];

/** From the baseline up to the middle of a line, as a share of the font size. */
const MIDDLE = 0.35;

/** The texts and placeholders among the elements, out of their frames and in the order of painting. */
export function boxesOf(
  elements: readonly PrintElement[],
  accepts: ElementFilter,
  readLines: LineReader,
): (TextBox | Hole)[] {
  const boxes: (TextBox | Hole)[] = [];
  const visit = (element: PrintElement, left: number, top: number) => {
    if (!accepts(element)) return;
    const { width, height, style } = element;
    const [x, y] = [left + element.x, top + element.y];
    if (element.kind === 'placeholder') boxes.push({ id: element.id, x, y });
    if (element.kind === 'frame')
      for (const child of element.elements) visit(child, x + style.box.leftPadding, y + style.box.topPadding);
    if (element.kind !== 'text' || element.block.text.trim() === '') return;
    const verticalShare = VERTICAL_SHARE[style.verticalTextAlignment];
    boxes.push({ x, y, width, height, alignment: style.textAlignment, verticalShare, lines: readLines(element) });
  };
  for (const element of elements) visit(element, 0, 0);
  return boxes;
}

/** For a grid that wraps them itself. */
export const paragraphsOf: LineReader = ({ block }) =>
  block.text
    .trimEnd()
    .split('\n')
    .map((text) => ({ text, middle: 0 }));

/** The lines as the fill broke them. Those of a rotated text are set upright, from the top of its box. */
export const filledLinesOf: LineReader = ({ block, style, height }) => {
  const { topPadding, bottomPadding } = style.box;
  const spare = style.rotation === 'None' ? height - topPadding - bottomPadding - block.textHeight : 0;
  const top = topPadding + Math.max(0, spare) * VERTICAL_SHARE[style.verticalTextAlignment];
  return readParagraphs(block, Infinity)
    .flatMap(({ lines }) => lines)
    .flatMap((spans) => {
      const run = spans.find((span) => span.run)?.run;
      const text = spans.map((span) => span.text).join('');
      return run ? { text: text.trimEnd(), middle: top + run.baseline - MIDDLE * run.format.fontSize } : [];
    });
};

/** The columns to leave before a line that has this many to spare. */
export function indentOf(alignment: TextAlignment, spare: number): number {
  return alignment === 'Right' ? spare : alignment === 'Center' ? Math.floor(spare / 2) : 0;
}
