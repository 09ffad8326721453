import type { FontFace } from '../../fonts/font-face.js';
import type { TextBlock, TextFormat, TextRun } from '../../print/text-block.js';
import { RIGHT_TO_LEFT } from '../../text/direction.js';

export interface Span {
  readonly text: string;
  readonly format: TextFormat;
  readonly face: FontFace;
  /** Missing for what is not drawn: tabs, spaces at the end of a line, characters that no font has. */
  readonly run?: TextRun;
}

/** A line's spans in reading order. An empty line has one span without text, for its font. */
export type Line = readonly Span[];

export interface ReadParagraph {
  readonly lines: readonly Line[];
  readonly isRightToLeft: boolean;
}

/**
 * A block's runs lie from left to right and leave out what is not drawn. This finds them again in its text, and so
 * gives back the paragraphs as they were written, up to the last line that is drawn above `bottom`.
 */
export function readParagraphs({ text, runs }: TextBlock, bottom: number): ReadParagraph[] {
  const paragraphs: Span[][][] = [[]];
  let position = 0;
  let previous: Span[] | undefined;
  for (const pending of byLine(runs, bottom)) {
    const line: Span[] = [];
    while (pending.length > 0) {
      const { run, start } = takeNext(pending, text, position);
      const skipped = text.slice(position, start);
      const span = { text: run.text, format: run.format, face: run.face, run };
      if (line.length > 0) addUndrawn(line, skipped, line.at(-1)!);
      else startLine(paragraphs, { previous, line }, skipped, span);
      line.push(span);
      position = start + run.text.length;
    }
    previous = line;
  }
  if (previous) addUndrawn(previous, /^ */.exec(text.slice(position))![0], previous.at(-1)!);
  return previous ? paragraphs.map((lines) => ({ lines, isRightToLeft: startsRightToLeft(lines) })) : [];
}

/** A baseline this little below the box still counts as inside it. */
const TOLERANCE = 0.001;

function byLine(runs: readonly TextRun[], bottom: number): TextRun[][] {
  const lines: TextRun[][] = [];
  for (const run of runs) {
    if (run.baseline > bottom + TOLERANCE) break;
    if (lines.at(-1)?.[0]!.baseline === run.baseline) lines.at(-1)!.push(run);
    else lines.push([run]);
  }
  return lines;
}

/** Runs are reordered only within a few of each other or end to end, so the next is near one end of the line. */
const SEARCHED_RUNS = 64;

/** The run that comes first in the text from `position` on. */
function takeNext(pending: TextRun[], text: string, position: number): { run: TextRun; start: number } {
  const near = pending.length > 2 * SEARCHED_RUNS;
  const candidates = near ? [...pending.slice(0, SEARCHED_RUNS), ...pending.slice(-SEARCHED_RUNS)] : pending;
  for (let start = position; start < text.length; start++) {
    let run: TextRun | undefined;
    for (const candidate of candidates) {
      if (candidate.text.length > (run?.text.length ?? -1) && text.startsWith(candidate.text, start)) run = candidate;
      if (run && candidate === candidates[0] && !candidates.some(({ glyphs }) => glyphs)) break;
    }
    if (run) return { run: pending.splice(pending.indexOf(run), 1)[0]!, start };
  }
  return { run: pending.shift()!, start: position };
}

/** What lies between two lines ends the first, unless it follows a newline or is a tab that was carried over. */
function startLine(
  paragraphs: Span[][][],
  { previous, line }: { previous: Span[] | undefined; line: Span[] },
  skipped: string,
  { format, face }: Span,
): void {
  const parts = skipped.split('\n');
  if (previous && parts.length === 1) {
    const tab = skipped.includes('\t') ? skipped.indexOf('\t') : skipped.length;
    addUndrawn(previous, skipped.slice(0, tab), previous.at(-1)!);
    addUndrawn(line, skipped.slice(tab), { format, face });
  } else {
    if (previous) {
      addUndrawn(previous, parts.shift()!, previous.at(-1)!);
      paragraphs.push([]);
    }
    addUndrawn(line, parts.pop()!, { format, face });
    for (const text of parts) {
      paragraphs.at(-1)!.push([{ text, format, face }]);
      paragraphs.push([]);
    }
  }
  paragraphs.at(-1)!.push(line);
}

function addUndrawn(line: Span[], text: string, { format, face }: Pick<Span, 'format' | 'face'>): void {
  if (text !== '') line.push({ text, format, face });
}

function startsRightToLeft(lines: readonly Line[]): boolean {
  for (const line of lines) {
    for (const { text } of line) {
      const letter = /\p{L}/u.exec(text);
      if (letter) return RIGHT_TO_LEFT.test(letter[0]);
    }
  }
  return false;
}
