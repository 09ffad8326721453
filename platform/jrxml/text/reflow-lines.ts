import type { Fit, Line } from './fit-lines.js';
import { metricsOf } from './line-metrics.js';
import { isSpace, type MeasuredText, withoutTrailingSpace } from './measured-text.js';

/**
 * JasperReports measures with Java's rules, but its PDF breaks the text that fitted anew: only at spaces and hyphens,
 * with widths rounded down, and with the measured height shared out among the lines by their font sizes. The pages
 * agree only if the same is done here.
 */
export function reflowLines({ measured, start, end, lines: fitted, height }: Fit, width: number): Line[] {
  const { text } = measured;
  const first = fitted[0]!;
  const spacing = height / fitted.reduce((sum, line) => sum + line.fontSize, 0);
  const lines: Line[] = [];
  let baseline = first.baseline - first.fontSize * spacing;
  for (let position = start; position < end; position++) {
    let paragraphEnd = position;
    while (paragraphEnd < end && text.charCodeAt(paragraphEnd) !== 0x0a) paragraphEnd++;
    const visibleEnd = withoutTrailingSpace(text, position, paragraphEnd);
    do {
      const lineEnd = breakAtSpaceOrHyphen(measured, position, visibleEnd, width);
      const { glyphSize } = metricsOf(measured, position, withoutTrailingSpace(text, position, lineEnd));
      baseline += glyphSize * spacing;
      const segments = [{ start: position, end: lineEnd, x: 0 }];
      for (position = lineEnd; position < visibleEnd && isSpace(text.charCodeAt(position));) position++;
      lines.push({ segments, baseline, fontSize: glyphSize, endsParagraph: position >= visibleEnd });
    } while (position < visibleEnd);
    position = paragraphEnd;
  }
  return lines;
}

const isBreakAfter = (code: number) =>
  code <= 0x20 || code === 0x2d || code === 0x2010 || (code >= 0x2002 && code <= 0x200b);

function breakAtSpaceOrHyphen({ text, widths }: MeasuredText, start: number, end: number, room: number): number {
  let lastBreak = start;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    room = Math.fround(room - widths[index]!);
    if (room < 0 && widths[index]! > 0) {
      if (isSpace(code)) return index + 1;
      return lastBreak > start ? lastBreak : Math.max(index, start + (text.codePointAt(start)! > 0xffff ? 2 : 1));
    }
    if (isBreakAfter(code)) lastBreak = index + 1;
  }
  return end;
}
