import type { Anchor } from '../../print/link.js';
import { FirstAnchors } from '../flow/first-anchors.js';
import {
  type FlowLink,
  type FlowParagraph,
  type FlowSpan,
  type FlowText,
  LEAD_HEIGHT,
  type LinePitch,
} from '../flow/flow-page.js';
import { hrefOf } from '../flow/safe-link.js';
import { bookmarkName, halfPoints, lineSpacingOf, outlineLevelOf, twips } from '../flow/word-terms.js';
import { escapeRtf, type RtfTables } from './rtf-syntax.js';

const ALIGNMENTS = { Left: '\\ql', Center: '\\qc', Right: '\\qr', Justified: '\\qj' };
const TAB_ALIGNMENTS = { Left: '', Center: '\\tqc', Right: '\\tqr' };
const SCRIPTS = { normal: '', superscript: '\\super', subscript: '\\sub' };

/** The properties of a paragraph that is as small as can be. */
export const SPACER = `\\sl-${twips(LEAD_HEIGHT)}\\slmult0\\fs2`;

/** It changes no look, but LibreOffice leaves a link without a style out of a PDF. */
const LINK_STYLE = '\\cs15';
export const STYLE_SHEET = `{\\stylesheet{\\s0 Normal;}{\\*${LINK_STYLE}\\additive Link;}}\n`;

export function bookmark(anchor: string): string {
  const name = bookmarkName(anchor);
  return `{\\*\\bkmkstart ${name}}{\\*\\bkmkend ${name}}`;
}

/** Paragraphs, runs, links and bookmarks. */
export class RtfText {
  private readonly anchors = new FirstAnchors();

  constructor(private readonly tables: RtfTables) {}

  /** Each paragraph begins with `start`. The last is left open, for its cell or text box to end. */
  write(text: FlowText, start: string): string {
    return text.paragraphs
      .map((paragraph, index) => {
        const anchor = index === 0 ? text.anchor : undefined;
        const properties = paragraphProperties(paragraph, text.pitch, anchor);
        // The paragraph's mark has a font too, which sets the height of an empty line.
        const mark = paragraph.spans[0] ? this.font(paragraph.spans[0]) : '';
        const runs = paragraph.spans.map((span) => linked(span.link, this.run(span, paragraph))).join('');
        return `${start}${properties}${mark} ${this.bookmark(anchor)}${runs}`;
      })
      .join('\\par\n');
  }

  bookmark(anchor: Anchor | undefined): string {
    const name = this.anchors.claim(anchor);
    return name === undefined ? '' : bookmark(name);
  }

  private font({ format, face }: FlowSpan): string {
    return `\\f${this.tables.fontOf(face)}\\fs${halfPoints(format.fontSize)}`;
  }

  /** Right-to-left text has a font of its own, which is named first. */
  private run(span: FlowSpan, paragraph: FlowParagraph): string {
    const { format, face, text, isRightToLeft } = span;
    const complex =
      `\\rtlch\\af${this.tables.fontOf(face)}\\afs${halfPoints(format.fontSize)}` +
      `${format.isBold ? '\\ab' : ''}${format.isItalic ? '\\ai' : ''}\\ltrch`;
    const properties =
      (span.link ? LINK_STYLE : '') +
      (paragraph.isRightToLeft || /[^ -\u058f]/.test(text) ? complex : '') +
      `${this.font(span)}\\cf${this.tables.colorOf(format.color)}${SCRIPTS[format.script]}` +
      (format.isBold ? '\\b' : '') +
      (format.isItalic ? '\\i' : '') +
      (format.isUnderline ? '\\ul' : '') +
      (format.isStrikeThrough ? '\\strike' : '') +
      (format.background ? `\\chshdng0\\chcbpat${this.tables.colorOf(format.background)}` : '') +
      (isRightToLeft ? '\\rtlch' : '');
    return `{${properties} ${escapeRtf(text)}}`;
  }
}

function paragraphProperties(paragraph: FlowParagraph, pitch: LinePitch, anchor: Anchor | undefined): string {
  const level = outlineLevelOf(anchor);
  return (
    (paragraph.isRightToLeft ? '\\rtlpar' : '') +
    `${ALIGNMENTS[paragraph.alignment]}\\li${twips(paragraph.leftIndent)}\\ri${twips(paragraph.rightIndent)}` +
    `\\fi${twips(paragraph.firstLineIndent)}\\sb${twips(paragraph.spaceBefore)}\\sa${twips(paragraph.spaceAfter)}` +
    ('exactly' in pitch ? `\\sl-${lineSpacingOf(pitch)}\\slmult0` : `\\sl${lineSpacingOf(pitch)}\\slmult1`) +
    paragraph.tabStops.map(({ position, alignment }) => `${TAB_ALIGNMENTS[alignment]}\\tx${twips(position)}`).join('') +
    (level === undefined ? '' : `\\outlinelevel${level}`)
  );
}

/** A link is a field, whose instruction a quote or a backslash in a tooltip could add to. */
function linked(link: FlowLink | undefined, content: string): string {
  if (!link) return content;
  const target = link.address === undefined ? `\\l "${bookmarkName(link.anchor!)}"` : `"${hrefOf(link)}"`;
  const tooltip = link.tooltip ? ` \\o "${link.tooltip.replace(/["\u201c-\u201f]/g, "'").replaceAll('\\', '/')}"` : '';
  return `{\\field{\\*\\fldinst HYPERLINK ${escapeRtf(target + tooltip)}}{\\fldrslt ${content}}}`;
}
