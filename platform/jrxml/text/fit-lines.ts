import { type Area, LineBreaker, type Segment } from './break-line.js';
import { baselineDistance, metricsOf } from './line-metrics.js';
import type { MeasuredText } from './measured-text.js';

export interface Line {
  readonly segments: readonly Segment[];
  readonly baseline: number;
  readonly fontSize: number;
  readonly endsParagraph: boolean;
}

/** The lines of a text that fit a box. */
export interface Fit {
  readonly measured: MeasuredText;
  readonly start: number;
  readonly end: number;
  readonly lines: readonly Line[];
  readonly height: number;
  readonly hasTabs: boolean;
  readonly isCutInParagraph: boolean;
}

export function fitLines(measured: MeasuredText, start: number, area: Area): Fit {
  const { height: room, paragraph } = area;
  const { text } = measured;
  const breaker = new LineBreaker(measured, start, area);
  const lines: Line[] = [];
  let height = 0;
  let end = start;
  while (end < text.length) {
    const lineStart = breaker.position;
    const segments = breaker.nextLine();
    const metrics = metricsOf(measured, lineStart, breaker.position);
    const baseline =
      lines.length === 0
        ? paragraph.spacingBefore + metrics.leading + metrics.ascent
        : height + baselineDistance(paragraph, metrics);
    if (Math.fround(baseline + metrics.descent) > room) break;

    const endsParagraph = breaker.isAtParagraphEnd;
    lines.push({ segments, baseline, fontSize: metrics.fontSize, endsParagraph });
    height = baseline + metrics.descent;
    if (endsParagraph && breaker.position < text.length) breaker.position++;
    // A final newline is left over until the empty line after it has fitted too, unless it is all that there is.
    const awaitsEmptyLine = endsParagraph && segments.at(-1)!.end === text.length - 1 && text.length > 1;
    end = awaitsEmptyLine ? text.length - 1 : breaker.position;
  }
  // A final newline that was left over before is not left over again: its box may never hold two lines.
  if (start === text.length - 1 && lines.length > 0) end = text.length;
  const isCutInParagraph = end < text.length && text[end - 1] !== '\n';
  return { measured, start, end, lines, height, hasTabs: breaker.hasMetTab, isCutInParagraph };
}
