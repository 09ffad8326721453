import type { Style, TabStop } from '../../print/style.js';
import type { Line, Span } from './read-lines.js';

/** As many as Word keeps. */
const MAX_TAB_STOPS = 64;
/** In points. A word processor may find that it has passed a stop this near, and go on to the next. */
const NARROWEST_TAB = 1;

export const hasTab = (line: Line) => line.some(({ text, run }) => !run && text.includes('\t'));

/**
 * The stops of a style up to `right`, from the element's edge. The default ones are spelled out, because a document
 * has one default distance and each element has its own.
 */
export function tabStopsOf({ paragraph }: Style, right: number): TabStop[] {
  const stops = paragraph.tabStops.toSorted((one, other) => one.position - other.position).slice(0, MAX_TAB_STOPS);
  const distance = Math.max(1, paragraph.tabStopWidth);
  let position = (Math.floor((stops.at(-1)?.position ?? 0) / distance) + 1) * distance;
  for (; position <= right && stops.length < MAX_TAB_STOPS; position += distance)
    stops.push({ position, alignment: 'Left' });
  return stops;
}

export interface PinnedLine {
  readonly spans: Span[];
  /** Where its first part starts and then each later one, from the left of the block. */
  readonly starts: number[];
}

/** A line with just one tab between its parts, and none around them. */
export function pinLine(line: Line): PinnedLine {
  const pinned: PinnedLine = { spans: [], starts: [] };
  let isAfterTab = true;
  let right = -Infinity;
  for (const span of line) {
    if (!span.run) {
      isAfterTab ||= span.text.includes('\t');
      if (!isAfterTab) pinned.spans.push(span);
      continue;
    }
    isAfterTab &&= span.run.x - right >= NARROWEST_TAB;
    // A part without a tab follows the one before, even where the PDF lets the two overlap.
    right = (isAfterTab ? span.run.x : right) + span.run.width;
    if (isAfterTab && pinned.starts.length > 0) pinned.spans.push({ text: '\t', format: span.format, face: span.face });
    if (isAfterTab) pinned.starts.push(span.run.x);
    pinned.spans.push(span);
    isAfterTab = false;
  }
  return pinned.spans.length > 0 ? pinned : { spans: [{ ...line[0]!, text: '' }], starts: [0] };
}
