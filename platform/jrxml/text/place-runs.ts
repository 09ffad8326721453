import type { TextAlignment } from '../print/style.js';
import type { ShapedGlyph, TextRun } from '../print/text-block.js';
import type { Area, Segment } from './break-line.js';
import { inVisualOrder, mirror } from './direction.js';
import type { Fit, Line } from './fit-lines.js';
import { type MeasuredText, type Piece, sumOf, withoutTrailingSpace } from './measured-text.js';
import { NEEDS_SHAPING, presentationFormOf, shape } from './shape.js';
import { glyphSizeOf } from './styled-text.js';

type Run = { -readonly [Key in keyof TextRun]: TextRun[Key] };

/** How much of a line's spare room goes to its left. */
export const ALIGNMENT_SHARE = { Left: 0, Justified: 0, Center: 0.5, Right: 1 } as const;

/** Punctuation at the end of a justified line hangs out by this much of its width. */
const HANGING = { characters: ".,;:'", share: 0.4 };

/** Aligns the lines and cuts them into runs. */
export function placeRuns(fit: Fit, lines: readonly Line[], alignment: TextAlignment, area: Area): TextRun[] {
  const { measured } = fit;
  const { leftIndent, rightIndent } = area.paragraph;
  const share = ALIGNMENT_SHARE[alignment];
  const runs: Run[] = [];
  let spacingAbove = 0;
  for (const line of lines) {
    const first = runs.length;
    let lastSegment = first;
    let spare = 0;
    for (const { start, end, x } of line.segments) {
      // A segment is aligned within the spaces before its tab, and then the line as a whole.
      const endsWithTab = end > start && measured.text[end - 1] === '\t';
      const spaces = endsWithTab ? sumOf(measured.advances, withoutTrailingSpace(measured.text, start, end), end) : 0;
      // A negative first-line indent gives its line more room, but moves it no further than into the padding.
      const left = Math.max(x, -area.leftPadding) + spaces * share;
      lastSegment = runs.length;
      const right = addRuns(runs, measured, { start, end, x: left }, line.baseline);
      spare = area.width - leftIndent - rightIndent - right - spaces * (1 - share);
    }
    // JasperReports centres as if there were no left indent.
    let shift = (alignment === 'Center' ? leftIndent / 2 : leftIndent) + spare * share;
    if (alignment === 'Justified') {
      // A paragraph's last line keeps the spacing of the line above, unless the paragraph is cut there.
      const isFull = !line.endsParagraph || (line === lines.at(-1) && fit.isCutInParagraph);
      const spacing = justify(runs.slice(lastSegment), spare, isFull ? Infinity : spacingAbove);
      spacingAbove = line.endsParagraph || lines === fit.lines ? 0 : spacing;
      const last = runs.at(-1);
      const isRightToLeft = measured.directions?.paragraphLevels[line.segments[0]!.start] === 1;
      if (last && isRightToLeft) shift = area.width - rightIndent - last.x - last.width;
    }
    for (let index = first; index < runs.length; index++) runs[index]!.x += shift;
  }
  return runs;
}

/** Adds the runs of a segment from left to right, and returns where they end. */
export function addRuns(runs: TextRun[], measured: MeasuredText, segment: Segment, baseline: number): number {
  const { start } = segment;
  const end = withoutTrailingSpace(measured.text, start, segment.end);
  const pieces =
    end > start ? measured.pieces.slice(measured.pieceIndexAt(start), measured.pieceIndexAt(end - 1) + 1) : [];
  let { x } = segment;
  for (const piece of measured.directions ? inVisualOrder(pieces) : pieces) {
    const { face, format } = piece;
    if (!face) continue;
    const from = Math.max(start, piece.start);
    const to = Math.min(end, piece.end);
    const text = measured.text.slice(from, to);
    const glyphs =
      piece.level & 1 || (measured.needsShaping && NEEDS_SHAPING.test(text)) ? glyphsOf(text, piece) : undefined;
    const width = glyphs
      ? (glyphs.reduce((sum, glyph) => sum + glyph.advance, 0) * glyphSizeOf(format)) / 1000
      : sumOf(measured.widths, from, to);
    runs.push({ x, baseline, width, text, format, face, wordSpacing: 0, glyphs });
    x += width;
  }
  return x;
}

function glyphsOf(text: string, piece: Piece): ShapedGlyph[] {
  const face = piece.face!;
  if ((piece.level & 1) === 0) return shape(text, face);
  return shape(mirror(text), face)
    .map((glyph) => ({ ...glyph, text: presentationFormOf(face, glyph.id) ?? glyph.text }))
    .reverse();
}

/** Widens the spaces by `preferred` each or, if there is no room for that, until the line is full. Returns by how much. */
function justify(runs: readonly Run[], spare: number, preferred: number): number {
  const spaces = runs.map((run) => run.text.split(' ').length - 1);
  const total = spaces.reduce((sum, count) => sum + count, 0);
  if (total === 0) return 0;
  const spacing = preferred * total <= spare ? preferred : (spare + overhangOf(runs.at(-1)!)) / total;
  let shift = 0;
  for (const [index, run] of runs.entries()) {
    run.x += shift;
    run.width += spacing * spaces[index]!;
    run.wordSpacing = spacing;
    shift += spacing * spaces[index]!;
  }
  return spacing;
}

function overhangOf({ text, face, format, glyphs }: TextRun): number {
  if (glyphs || !HANGING.characters.includes(text.at(-1)!)) return 0;
  return HANGING.share * face.advances[face.glyphOf(text.charCodeAt(text.length - 1))]! * glyphSizeOf(format);
}
