import { eastAsianWidth } from 'get-east-asian-width';

/** Text as it fills a fixed-pitch line: one entry for each column. A wide character is followed by an empty one. */
export type Cells = string[];

const ONE_COLUMN_EACH = /^[ -~\u00a0-\u02ff]*$/;
/** Data must not move the cursor, end a line or start a page. */
const CONTROLS = /[\p{Cc}\u2028\u2029]/gu;
const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

export function cellsOf(line: string): Cells {
  if (ONE_COLUMN_EACH.test(line)) return line.split('');
  const cells: Cells = [];
  for (const { segment } of graphemes.segment(line.replace(CONTROLS, ' '))) {
    cells.push(segment);
    if (eastAsianWidth(segment.codePointAt(0)!) === 2) cells.push('');
  }
  return cells;
}
