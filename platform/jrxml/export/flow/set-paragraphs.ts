import type { Hyperlink } from '../../print/link.js';
import type { PrintText } from '../../print/page.js';
import type { Style, TabStop } from '../../print/style.js';
import { RIGHT_TO_LEFT } from '../../text/direction.js';
import { ALIGNMENT_SHARE } from '../../text/place-runs.js';
import { glyphSizeOf } from '../../text/styled-text.js';
import type { FlowLink, FlowParagraph, FlowSpan, FlowText, LinePitch } from './flow-page.js';
import { isEverywhere } from './font-names.js';
import type { FormatRules } from './format-rules.js';
import { type Line, type ReadParagraph, readParagraphs } from './read-lines.js';
import { destinationOf } from './safe-link.js';
import { hasTab, pinLine, tabStopsOf } from './tab-stops.js';
import { paddingOf, type Sides, textAreaOf, turned } from './text-area.js';

/** Word processors round widths their own way, so a full line gets this much more room, or it would break anew. */
const SLACK = { points: 0.5, share: 0.003 };
const SAME_HEIGHT = 0.2;

type Layout = Omit<FlowParagraph, 'spans' | 'spaceBefore' | 'spaceAfter'> & { readonly lines: readonly Line[] };

export function flowLink(link: Hyperlink | undefined, rules: FormatRules): FlowLink | undefined {
  const destination = link && destinationOf(link, rules.warn);
  return destination && { ...destination, tooltip: link.tooltip };
}

/**
 * An element's text as paragraphs that a word processor breaks into lines itself, so that they can be edited.
 * `margin` is the room between the element and the edges of its cell.
 */
export function setParagraphs(element: PrintText, margin: Sides, rules: FormatRules): FlowText | undefined {
  const { style, block, anchor } = element;
  const area = textAreaOf(element);
  const read = readParagraphs(block, area.height - area.offset);
  if (read.length === 0 && !anchor) return undefined;
  const lines = read.flatMap((paragraph) => paragraph.lines);
  const inset = insetOf(style, margin);
  const bottom = Math.min(block.textHeight, bottomOf(lines));
  const linkOf = linkReader(element, rules);
  const layouts = (read.length > 0 ? read : [{ lines, isRightToLeft: false }]).flatMap((paragraph) =>
    layOut(paragraph, style, inset, area.width),
  );
  const paragraphs = layouts.map((layout, index) => ({
    spans: joinSpans(layout.lines, linkOf),
    isRightToLeft: layout.isRightToLeft,
    alignment: layout.alignment,
    leftIndent: layout.leftIndent,
    rightIndent: layout.rightIndent,
    firstLineIndent: layout.firstLineIndent,
    tabStops: layout.tabStops,
    spaceBefore: index === 0 ? Math.max(0, inset.top + style.paragraph.spacingBefore) : 0,
    spaceAfter: index === layouts.length - 1 ? Math.max(0, inset.bottom + block.textHeight - bottom) : 0,
  }));
  return {
    paragraphs,
    pitch: pitchOf(lines, bottom - style.paragraph.spacingBefore, inset),
    height: inset.top + block.textHeight + inset.bottom,
    anchor,
    isHidden: rules.flag(element, 'hidden.text'),
  };
}

function layOut({ lines, isRightToLeft }: ReadParagraph, style: Style, inset: Sides, width: number): Layout[] {
  const { textAlignment: alignment, paragraph } = style;
  const isTabbed = lines.some(hasTab);
  // Every program has its own way to wrap and to align a line with tabs.
  if (isTabbed && !isRightToLeft && (lines.length > 1 || alignment !== 'Left'))
    return lines.map((line) => pinnedLayout(line, inset));
  const slack = slackFor(
    lines,
    width - paragraph.leftIndent - paragraph.rightIndent - Math.max(0, paragraph.firstLineIndent),
  );
  const left = inset.left + paragraph.leftIndent - slack * ALIGNMENT_SHARE[alignment];
  const right = inset.right + paragraph.rightIndent - slack * (1 - ALIGNMENT_SHARE[alignment]);
  const padding = turned(paddingOf(style.box), style.rotation).left;
  const shifted = (stop: TabStop) => ({ ...stop, position: stop.position - padding + left });
  return [
    {
      lines,
      isRightToLeft,
      alignment,
      leftIndent: left,
      rightIndent: right,
      firstLineIndent: paragraph.firstLineIndent,
      tabStops: isTabbed ? tabStopsOf(style, padding + width).map(shifted) : [],
    },
  ];
}

/** One line as a paragraph of its own, with a tab stop at each place where the PDF has a part of it. */
function pinnedLayout(line: Line, inset: Sides): Layout {
  const { spans, starts } = pinLine(line);
  const [first, ...stops] = starts.map((x) => inset.left + x);
  return {
    lines: [spans],
    isRightToLeft: false,
    alignment: 'Left',
    leftIndent: first!,
    rightIndent: -2 * SLACK.points,
    firstLineIndent: 0,
    tabStops: stops.map((position) => ({ position, alignment: 'Left' })),
  };
}

function insetOf({ box, rotation }: Style, margin: Sides): Sides {
  const { top, right, bottom, left } = paddingOf(box);
  return turned(
    { top: top + margin.top, right: right + margin.right, bottom: bottom + margin.bottom, left: left + margin.left },
    rotation,
  );
}

function linkReader(element: PrintText, rules: FormatRules): (link: Hyperlink | undefined) => FlowLink | undefined {
  return (own) => {
    const link = own ?? element.link;
    return link && !rules.flag(element, 'ignore.hyperlink') ? flowLink(link, rules) : undefined;
  };
}

function joinSpans(lines: readonly Line[], linkOf: ReturnType<typeof linkReader>): FlowSpan[] {
  const spans: FlowSpan[] = [];
  for (const line of lines) {
    for (const { text, format, face, run } of line) {
      const last = spans.at(-1);
      const isRightToLeft = run ? RIGHT_TO_LEFT.test(text) : (last?.isRightToLeft ?? false);
      if (last?.format === format && last.face === face && last.isRightToLeft === isRightToLeft) last.text += text;
      else spans.push({ text, format, face, isRightToLeft, link: linkOf(format.link) });
    }
  }
  return spans;
}

const largest = (line: Line, measure: (span: Line[number]) => number) =>
  line.reduce((most, span) => Math.max(most, measure(span)), 0);

const bottomOf = (lines: readonly Line[]) =>
  largest(lines.at(-1) ?? [], ({ run, face, format }) => (run?.baseline ?? 0) + face.descent * glyphSizeOf(format));

function slackFor(lines: readonly Line[], room: number): number {
  const slack = SLACK.points + SLACK.share * room;
  const widthOf = (line: Line) => line.reduce((sum, { run }) => sum + (run?.width ?? 0), 0);
  return lines.some((line) => hasTab(line) || widthOf(line) > room - slack) ? slack : 0;
}

/**
 * A multiple of the font's own line height is best for editing. The height is fixed where that would not hold: for a
 * font that the reader may lack, or one that stands in for missing characters and is taller.
 */
function pitchOf(lines: readonly Line[], height: number, inset: Sides): LinePitch {
  if (lines.length === 0 || height <= 0) return { times: 1 };
  const natural = lines.map((line) =>
    largest(line, ({ face, format }) => (face.leading + face.ascent + face.descent) * format.fontSize),
  );
  const total = natural.reduce((sum, each) => sum + each, 0);
  const extra = height - total;
  // Wider spacing goes between the lines, not above the first.
  if (extra > SAME_HEIGHT && lines.length > 1) return { times: 1 + spacingOf(extra, inset) / (total - natural[0]!) };
  const sizes = new Set(lines.map((line) => largest(line, ({ format }) => format.fontSize)));
  const isSure = extra > -SAME_HEIGHT && lines.every((line) => line.every(({ face }) => isEverywhere(face)));
  if (!isSure && sizes.size === 1) return { exactly: height / lines.length };
  return { times: extra > -SAME_HEIGHT ? 1 : height / total };
}

/**
 * LibreOffice drops a widely spaced last line that overruns its cell by even a little. So the spacing gives up what the
 * cell's borders take, and some more for rounding.
 */
function spacingOf(extra: number, { top, bottom }: Sides): number {
  return Math.max(0, extra + Math.min(0, top) + Math.min(0, bottom) - SLACK.points);
}
