import type { Hyperlink } from '../../print/link.js';
import type { PrintText } from '../../print/page.js';
import type { Style, TabStop } from '../../print/style.js';
import { RIGHT_TO_LEFT } from '../../text/direction.js';
import { ALIGNMENT_SHARE } from '../../text/place-runs.js';
import { glyphSizeOf } from '../../text/styled-text.js';
import type { FlowLink, FlowSpan, FlowText, LinePitch } from './flow-page.js';
import { isEverywhere } from './font-names.js';
import type { FormatRules } from './format-rules.js';
import { type Line, readParagraphs } from './read-lines.js';
import { destinationOf } from './safe-link.js';
import { paddingOf, type Sides, textAreaOf, turned } from './text-area.js';

/** Word processors round widths their own way, so a full line gets this much more room, or it would break anew. */
const SLACK = { points: 0.5, share: 0.003 };
const SAME_HEIGHT = 0.2;
/** As many as Word keeps. */
const MAX_TAB_STOPS = 64;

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
  const slack = slackFor(lines, area.width - style.paragraph.leftIndent - style.paragraph.rightIndent);
  const slackShare = ALIGNMENT_SHARE[style.textAlignment];
  const linkOf = linkReader(element, rules);
  const paragraphs = (read.length > 0 ? read : [{ lines, isRightToLeft: false }]).map((paragraph, index, all) => ({
    spans: joinSpans(paragraph.lines, linkOf),
    isRightToLeft: paragraph.isRightToLeft,
    spaceBefore: index === 0 ? Math.max(0, inset.top + style.paragraph.spacingBefore) : 0,
    spaceAfter: index === all.length - 1 ? Math.max(0, inset.bottom + block.textHeight - bottom) : 0,
  }));
  const hasTabs = block.text.includes('\t');
  return {
    paragraphs,
    alignment: style.textAlignment,
    leftIndent: inset.left + style.paragraph.leftIndent - slack * slackShare,
    rightIndent: inset.right + style.paragraph.rightIndent - slack * (1 - slackShare),
    firstLineIndent: style.paragraph.firstLineIndent,
    pitch: pitchOf(lines, bottom - style.paragraph.spacingBefore),
    tabStops: hasTabs ? tabStopsOf(style, turned(margin, style.rotation).left, inset.left + area.width) : [],
    height: inset.top + block.textHeight + inset.bottom,
    anchor,
    isHidden: rules.flag(element, 'hidden.text'),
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
  return lines.some((line) => widthOf(line) > room - slack) ? slack : 0;
}

/**
 * A multiple of the font's own line height is best for editing. The height is fixed where that would not hold: for a
 * font that the reader may lack, or one that stands in for missing characters and is taller.
 */
function pitchOf(lines: readonly Line[], height: number): LinePitch {
  if (lines.length === 0 || height <= 0) return { times: 1 };
  const natural = lines.map((line) =>
    largest(line, ({ face, format }) => (face.leading + face.ascent + face.descent) * format.fontSize),
  );
  const total = natural.reduce((sum, each) => sum + each, 0);
  const extra = height - total;
  // Wider spacing goes between the lines, not above the first.
  if (extra > SAME_HEIGHT && lines.length > 1) return { times: 1 + extra / (total - natural[0]!) };
  const sizes = new Set(lines.map((line) => largest(line, ({ format }) => format.fontSize)));
  const isSure = extra > -SAME_HEIGHT && lines.every((line) => line.every(({ face }) => isEverywhere(face)));
  if (!isSure && sizes.size === 1) return { exactly: height / lines.length };
  return { times: extra > -SAME_HEIGHT ? 1 : height / total };
}

/** The default stops are spelled out, because a document has one default distance and each element has its own. */
function tabStopsOf({ paragraph }: Style, margin: number, right: number): TabStop[] {
  const stops = paragraph.tabStops.toSorted((one, other) => one.position - other.position).slice(0, MAX_TAB_STOPS);
  const distance = Math.max(1, paragraph.tabStopWidth);
  let position = (Math.floor((stops.at(-1)?.position ?? 0) / distance) + 1) * distance;
  for (; position <= right && stops.length < MAX_TAB_STOPS; position += distance)
    stops.push({ position, alignment: 'Left' });
  return stops.map((stop) => ({ ...stop, position: stop.position + margin + paragraph.leftIndent }));
}
