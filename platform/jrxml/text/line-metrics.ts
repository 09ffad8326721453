import type { Paragraph } from '../print/style.js';
import type { MeasuredText } from './measured-text.js';
import { glyphSizeOf } from './styled-text.js';

export interface LineMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly leading: number;
  /** The largest size asked for, and the largest drawn, which is less if there are only sub- and superscripts. */
  readonly fontSize: number;
  readonly glyphSize: number;
}

/** An empty line is as high as the character at its start. */
export function metricsOf(measured: MeasuredText, start: number, end: number): LineMetrics {
  const { pieces } = measured;
  let ascent = 0;
  let descent = 0;
  let depth = 0;
  let fontSize = 0;
  let glyphSize = 0;
  let index = measured.pieceIndexAt(start);
  do {
    const { chosenFace, format } = pieces[index]!;
    const size = glyphSizeOf(format);
    ascent = Math.max(ascent, chosenFace.ascent * size);
    descent = Math.max(descent, chosenFace.descent * size);
    depth = Math.max(depth, (chosenFace.descent + chosenFace.leading) * size);
    fontSize = Math.max(fontSize, format.fontSize);
    glyphSize = Math.max(glyphSize, size);
  } while (++index < pieces.length && pieces[index]!.start < end);
  return { ascent, descent, leading: depth - descent, fontSize, glyphSize };
}

/** From the bottom of the line above to this line's baseline. Spacing stretches only the ascent, not the whole line. */
export function baselineDistance(
  { lineSpacing, lineSpacingSize }: Paragraph,
  { ascent, leading }: LineMetrics,
): number {
  switch (lineSpacing) {
    case 'Single':
      return leading + ascent;
    case '1_1_2':
      return leading + 1.5 * ascent;
    case 'Double':
      return leading + 2 * ascent;
    case 'Proportional':
      return leading + Math.max(0, lineSpacingSize) * ascent;
    case 'AtLeast':
      return Math.max(leading + ascent, lineSpacingSize);
    case 'Fixed':
      return Math.max(0, lineSpacingSize);
  }
}
