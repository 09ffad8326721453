import type { Paragraph, TabStop } from '../print/style.js';
import { isInsideCharacter, lastBreak, nextBreak } from './break-opportunities.js';
import { isSpace, type MeasuredText, sumOf, withoutTrailingSpace } from './measured-text.js';

/** The part of a line between two tabs, `x` points right of the left indent. */
export interface Segment {
  readonly start: number;
  readonly end: number;
  readonly x: number;
}

/** The room inside an element's padding, as its text sees it after rotation. */
export interface Area {
  readonly width: number;
  readonly height: number;
  /** Tab stops count from the element's edge, not from its padding. */
  readonly leftPadding: number;
  readonly paragraph: Paragraph;
}

const TAB = 0x09;
const NEWLINE = 0x0a;

/** Breaks one paragraph after another into lines, as Java's text measuring does. */
export class LineBreaker {
  /** Where the next line starts. After a paragraph's last line it is at the newline, or at the end of the text. */
  position: number;
  hasMetTab = false;
  private readonly measured: MeasuredText;
  private readonly paragraph: Paragraph;
  private readonly width: number;
  private readonly leftPadding: number;
  /** A tab with no stop left on its line carries over to the next. */
  private carriesTab = false;

  constructor(measured: MeasuredText, start: number, { paragraph, width, leftPadding }: Area) {
    this.leftPadding = leftPadding;
    this.measured = measured;
    this.position = start;
    this.paragraph = paragraph;
    this.width = width - paragraph.leftIndent - paragraph.rightIndent;
  }

  get isAtParagraphEnd(): boolean {
    const { text } = this.measured;
    return this.position >= text.length || text.charCodeAt(this.position) === NEWLINE;
  }

  nextLine(): Segment[] {
    const { text, advances } = this.measured;
    const startsParagraph = this.position === 0 || text.charCodeAt(this.position - 1) === NEWLINE;
    const segments: Segment[] = [];
    let right = startsParagraph ? this.paragraph.firstLineIndent : 0;
    let stop = this.carriesTab ? this.stopAfter(-this.leftPadding) : undefined;
    this.carriesTab = false;
    for (;;) {
      const start = this.position;
      const room = this.width - (stop?.alignment === 'Left' ? stop.position : right);
      const limit = this.firstThatDoesNotFit(start, room);
      const end = this.breakNear(start, limit);
      if (end === start && stop && !this.isAtParagraphEnd) {
        // A word too long for the room after its tab tries the next line's first stop, and then a whole line.
        this.carriesTab = segments.length > 0;
        return this.carriesTab ? segments : [{ start, end, x: 0 }];
      }
      this.position = end > start || this.isAtParagraphEnd ? end : this.breakInsideWord(start, limit);

      const endsWithTab = this.position > start && text.charCodeAt(this.position - 1) === TAB;
      const visibleEnd = endsWithTab ? this.position : withoutTrailingSpace(text, start, this.position);
      const advance = stop || endsWithTab ? sumOf(advances, start, visibleEnd) : 0;
      const x = stop ? Math.max(right, leftEdgeAt(stop, advance)) : right;
      segments.push({ start, end: this.position, x });
      this.hasMetTab ||= endsWithTab;
      if (!endsWithTab || this.isAtParagraphEnd) return segments;
      right = x + advance;
      stop = this.stopAfter(right);
      this.carriesTab = stop === undefined;
      if (this.carriesTab) return segments;
    }
  }

  /** Also stops at a tab or newline, so that no look at a long paragraph costs more than one line of it. */
  private firstThatDoesNotFit(start: number, room: number): number {
    const { text, advances } = this.measured;
    let index = start;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === TAB || code === NEWLINE || (room -= advances[index]!) < 0) break;
    }
    return index;
  }

  private breakNear(start: number, limit: number): number {
    const { text } = this.measured;
    const code = text.charCodeAt(limit);
    if (limit === text.length || code === NEWLINE) return limit;
    if (code === TAB) return limit + 1;
    if (!isSpace(code)) return lastBreak(text, start, limit, text.length);
    // Spaces hang over the edge.
    const end = nextBreak(text, limit, text.length);
    return text.charCodeAt(end - 1) === NEWLINE ? end - 1 : end;
  }

  /** At least one character, so that even the narrowest box gets to the end of its text. */
  private breakInsideWord(start: number, limit: number): number {
    const { text } = this.measured;
    let end = limit;
    while (end > start && isInsideCharacter(text, end)) end--;
    if (end > start) return end;
    do end++;
    while (isInsideCharacter(text, end));
    return end;
  }

  private stopAfter(x: number): TabStop | undefined {
    const { tabStops, tabStopWidth, leftIndent } = this.paragraph;
    const fromEdge = x + this.leftPadding;
    const spacing = Math.max(1, tabStopWidth);
    const declared = tabStops.find(({ position }) => position > fromEdge);
    const position = (declared?.position ?? (Math.floor(fromEdge / spacing) + 1) * spacing) - this.leftPadding;
    return position <= this.width + leftIndent ? { position, alignment: declared?.alignment ?? 'Left' } : undefined;
  }
}

function leftEdgeAt({ position, alignment }: TabStop, advance: number): number {
  if (alignment === 'Left') return position;
  return position - (alignment === 'Right' ? advance : advance / 2);
}
