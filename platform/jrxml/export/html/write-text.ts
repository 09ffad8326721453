import type { Hyperlink } from '../../print/link.js';
import type { PrintText } from '../../print/page.js';
import type { Rotation } from '../../print/style.js';
import type { TextRun } from '../../print/text-block.js';
import { glyphSizeOf } from '../../text/styled-text.js';
import { insidePadding } from '../flow/boxes.js';
import { type Line, readParagraphs, type Span } from '../flow/read-lines.js';
import { textAreaOf } from '../flow/text-area.js';
import type { Bounds } from '../pictures/place-picture.js';
import { escapeXml } from '../zip/escape-xml.js';
import { points, SCRIPT_RISE, type StyleSheet } from './style-sheet.js';

/** The attributes of an `<a>`, or nothing if the link is left out. */
export type LinkWriter = (link: Hyperlink | undefined) => string | undefined;

interface Origin {
  readonly x: number;
  readonly y: number;
}

const TURNS: Readonly<Record<Exclude<Rotation, 'None'>, (area: Bounds) => Origin & { degrees: number }>> = {
  Left: ({ x, y, height }) => ({ x, y: y + height, degrees: -90 }),
  Right: ({ x, y, width }) => ({ x: x + width, y, degrees: 90 }),
  UpsideDown: ({ x, y, width, height }) => ({ x: x + width, y: y + height, degrees: 180 }),
};

/** Each line where the fill put it, in reading order and with the spaces between lines, so that it copies whole. */
export function writeText(element: PrintText, sheet: StyleSheet, linkOf: LinkWriter): string {
  const { block, style, width, height } = element;
  const { height: room, offset } = textAreaOf(element);
  const area = insidePadding({ x: 0, y: 0, width, height }, style.box);
  const origin = style.rotation === 'None' ? { x: area.x, y: area.y + offset } : { x: 0, y: offset };
  const lines = readParagraphs(block, room - offset)
    .map(({ lines: paragraph, isRightToLeft }) =>
      paragraph
        .flatMap(betweenTabs)
        .map((spans) => writeSegment(spans, { ...origin, isRightToLeft }, sheet, linkOf))
        .join(''),
    )
    // Boxes at fixed places run together when they are copied, unless a break follows them.
    .map((paragraph) => `${paragraph}<br>`)
    .join('');
  if (style.rotation === 'None') return lines;
  const { x, y, degrees } = TURNS[style.rotation](area);
  return `<div style="left:${points(x)};top:${points(y)};rotate:${degrees}deg">${lines}</div>`;
}

/** Parts of a line that are placed each on its own. A tab stays at the end of the part before it. */
function betweenTabs(line: Line): Span[][] {
  const segments: Span[][] = [];
  let isOpen = false;
  for (const span of line) {
    if (span.run && !isOpen) segments.push([]);
    segments.at(-1)?.push(span);
    isOpen = span.run !== undefined || (isOpen && !span.text.includes('\t'));
  }
  return segments;
}

function writeSegment(
  spans: readonly Span[],
  place: Origin & { isRightToLeft: boolean },
  sheet: StyleSheet,
  linkOf: LinkWriter,
): string {
  const runs = spans.flatMap(({ run }) => run ?? []);
  const left = runs.reduce((least, { x }) => Math.min(least, x), Infinity);
  const right = runs.reduce((most, { x, width }) => Math.max(most, x + width), -Infinity);
  const tallest = runs.reduce((one, other) => (riseOf(other) > riseOf(one) ? other : one));
  const style =
    `left:${points(place.x + left)};top:${points(place.y + tallest.baseline - riseOf(tallest))}` +
    (place.isRightToLeft ? `;width:${points(right - left)}` : '') +
    (tallest.wordSpacing === 0 ? '' : `;word-spacing:${points(tallest.wordSpacing)}`);
  const attributes = `style="${style}"${place.isRightToLeft ? ' dir="rtl"' : ''}`;
  for (const { face, text } of spans) sheet.fonts.note(face, text);
  if (runs.length > 1 || !isBare(tallest))
    return `<p ${attributes}>${spans.map((span) => writeSpan(span, sheet, linkOf)).join('')}</p>`;
  const text = escapeXml(spans.map((span) => span.text).join(''));
  return `<p class="${sheet.textClass(tallest.format, tallest.face)}" ${attributes}>${text}</p>`;
}

/** From the baseline up to the top of the run's font. */
const riseOf = ({ face, format }: TextRun) =>
  Math.max(0, face.ascent * glyphSizeOf(format) + SCRIPT_RISE[format.script] * format.fontSize);

const isBare = ({ format }: TextRun) =>
  !format.link && !format.background && !format.isUnderline && !format.isStrikeThrough && format.script === 'normal';

function writeSpan({ text, format, face, run }: Span, sheet: StyleSheet, linkOf: LinkWriter): string {
  // What the PDF does not draw is not underlined or highlighted either.
  if (!run) return escapeXml(text);
  const link = linkOf(format.link);
  const tag = link === undefined ? 'span' : 'a';
  return `<${tag} class="${sheet.textClass(format, face)}"${link ?? ''}>${escapeXml(text)}</${tag}>`;
}
