import type { Style } from '../print/style.js';
import type { ShapedGlyph, TextRun } from '../print/text-block.js';
import type { Segment } from './break-line.js';
import { inVisualOrder, mirror } from './direction.js';
import type { Fit, Line } from './fit-lines.js';
import { type MeasuredText, type Piece, sumOf, withoutTrailingSpace } from './measured-text.js';
import { NEEDS_SHAPING, presentationFormOf, shape } from './shape.js';
import { glyphSizeOf } from './styled-text.js';

type Run = { -readonly [Key in keyof TextRun]: TextRun[Key] };

/** How much of a line's spare room goes to its left. */
export const ALIGNMENT_SHARE = { Left: 0, Justified: 0, Center: 0.5, Right: 1 } as const;

/** Aligns the lines in a box of the given width and cuts them into runs. */
export function placeRuns({ measured, end }: Fit, lines: readonly Line[], style: Style, width: number): TextRun[] {
  const { leftIndent, rightIndent } = style.paragraph;
  const isCut = end < measured.text.length;
  const runs: Run[] = [];
  for (const line of lines) {
    const first = runs.length;
    let lastSegment = first;
    let right = 0;
    for (const segment of line.segments) {
      lastSegment = runs.length;
      right = addRuns(runs, measured, segment, line.baseline);
    }
    const spare = width - leftIndent - rightIndent - right;
    // The last line before a cut counts as a full one, because its paragraph seems to go on.
    const isFull = !line.endsParagraph || (isCut && line === lines.at(-1));
    if (style.textAlignment === 'Justified' && isFull) justify(runs.slice(lastSegment), spare);
    const shift = leftIndent + spare * ALIGNMENT_SHARE[style.textAlignment];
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
  for (const piece of measured.isBidirectional ? inVisualOrder(pieces) : pieces) {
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

function justify(runs: readonly Run[], spare: number): void {
  const spaces = runs.map((run) => run.text.split(' ').length - 1);
  const total = spaces.reduce((sum, count) => sum + count, 0);
  if (total === 0) return;
  let shift = 0;
  for (const [index, run] of runs.entries()) {
    const added = (spare * spaces[index]!) / total;
    run.x += shift;
    run.width += added;
    run.wordSpacing = spare / total;
    shift += added;
  }
}
