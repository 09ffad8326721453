import type { Anchor } from '../../print/link.js';
import { onWhite } from '../flow/boxes.js';
import { FirstAnchors } from '../flow/first-anchors.js';
import type { FlowLink, FlowParagraph, FlowSpan, FlowText, LinePitch } from '../flow/flow-page.js';
import { fontNameOf } from '../flow/font-names.js';
import { bookmarkName, halfPoints, lineSpacingOf, outlineLevelOf, twips } from '../flow/word-terms.js';
import { escapeXml } from '../zip/escape-xml.js';
import type { Relationships } from '../zip/office-package.js';

const ALIGNMENTS = { Left: 'left', Center: 'center', Right: 'right', Justified: 'both' };
const MIRRORED = { Left: 'Right', Center: 'Center', Right: 'Left', Justified: 'Justified' } as const;
const MAX_TOOLTIP_LENGTH = 255;
/** It changes no look, but LibreOffice leaves a link without a style out of a PDF. */
const LINK_STYLE = '<w:rStyle w:val="Link"/>';

export const shading = (color: string) => `<w:shd w:val="clear" w:color="auto" w:fill="${onWhite(color)}"/>`;

/** Paragraphs, runs, links and bookmarks. Word refuses properties that are not in the order of its schema. */
export class DocxText {
  private readonly anchors = new FirstAnchors();
  private bookmarks = 0;

  constructor(private readonly relationships: Relationships) {}

  write(text: FlowText): string {
    return text.paragraphs
      .map((paragraph, index) => {
        const anchor = index === 0 ? text.anchor : undefined;
        const properties = paragraphProperties(
          paragraph.isRightToLeft ? mirrored(paragraph) : paragraph,
          text.pitch,
          anchor,
        );
        // The paragraph's mark has a font too, which sets the height of an empty line.
        const mark = paragraph.spans[0] ? runProperties(paragraph.spans[0], text) : '';
        const runs = paragraph.spans.map((span) => this.linked(span.link, run(span, text))).join('');
        return `<w:p><w:pPr>${properties}${mark}</w:pPr>${this.bookmark(anchor)}${runs}</w:p>`;
      })
      .join('');
  }

  bookmark(anchor: Anchor | undefined): string {
    const name = this.anchors.claim(anchor);
    return name === undefined ? '' : this.mark(name);
  }

  mark(name: string): string {
    const id = ++this.bookmarks;
    return `<w:bookmarkStart w:id="${id}" w:name="${bookmarkName(name)}"/><w:bookmarkEnd w:id="${id}"/>`;
  }

  private linked(link: FlowLink | undefined, content: string): string {
    if (!link || content === '') return content;
    const { address, anchor, tooltip } = link;
    const attributes =
      (address === undefined ? '' : ` r:id="${this.relationships.addLink(address)}"`) +
      (anchor === undefined ? '' : ` w:anchor="${address === undefined ? bookmarkName(anchor) : escapeXml(anchor)}"`) +
      (tooltip ? ` w:tooltip="${escapeXml(tooltip.slice(0, MAX_TOOLTIP_LENGTH))}"` : '');
    return `<w:hyperlink${attributes}>${content}</w:hyperlink>`;
  }
}

/** In a right-to-left paragraph, DOCX takes left to mean the side at which the lines start. */
const mirrored = (paragraph: FlowParagraph): FlowParagraph => ({
  ...paragraph,
  alignment: MIRRORED[paragraph.alignment],
  leftIndent: paragraph.rightIndent,
  rightIndent: paragraph.leftIndent,
});

function paragraphProperties(paragraph: FlowParagraph, pitch: LinePitch, anchor: Anchor | undefined): string {
  const { tabStops, leftIndent, rightIndent, firstLineIndent } = paragraph;
  const tabs = tabStops.map((stop) => `<w:tab w:val="${ALIGNMENTS[stop.alignment]}" w:pos="${twips(stop.position)}"/>`);
  const firstLine = `w:${firstLineIndent < 0 ? 'hanging' : 'firstLine'}="${twips(Math.abs(firstLineIndent))}"`;
  const level = outlineLevelOf(anchor);
  return (
    (tabs.length > 0 ? `<w:tabs>${tabs.join('')}</w:tabs>` : '') +
    (paragraph.isRightToLeft ? '<w:bidi/>' : '') +
    `<w:spacing w:before="${twips(paragraph.spaceBefore)}" w:after="${twips(paragraph.spaceAfter)}"` +
    ` w:line="${lineSpacingOf(pitch)}" w:lineRule="${'exactly' in pitch ? 'exact' : 'auto'}"/>` +
    (leftIndent || rightIndent || firstLineIndent
      ? `<w:ind w:left="${twips(leftIndent)}" w:right="${twips(rightIndent)}" ${firstLine}/>`
      : '') +
    `<w:jc w:val="${ALIGNMENTS[paragraph.alignment]}"/>` +
    (level === undefined ? '' : `<w:outlineLvl w:val="${level}"/>`)
  );
}

function run(span: FlowSpan, text: FlowText): string {
  if (span.text === '') return '';
  const parts = span.text.split('\t').map((part) => part && `<w:t xml:space="preserve">${escapeXml(part)}</w:t>`);
  return `<w:r>${runProperties(span, text)}${parts.join('<w:tab/>')}</w:r>`;
}

function runProperties({ format, face, isRightToLeft, link }: FlowSpan, { isHidden }: FlowText): string {
  const font = fontNameOf(face);
  const size = halfPoints(format.fontSize);
  return (
    `<w:rPr>${link ? LINK_STYLE : ''}<w:rFonts w:ascii="${font}" w:hAnsi="${font}" w:eastAsia="${font}" w:cs="${font}"/>` +
    (format.isBold ? '<w:b/><w:bCs/>' : '') +
    (format.isItalic ? '<w:i/><w:iCs/>' : '') +
    (format.isStrikeThrough ? '<w:strike/>' : '') +
    (isHidden ? '<w:vanish/>' : '') +
    `<w:color w:val="${onWhite(format.color)}"/><w:sz w:val="${size}"/><w:szCs w:val="${size}"/>` +
    (format.isUnderline ? '<w:u w:val="single"/>' : '') +
    (format.background ? shading(format.background) : '') +
    (format.script === 'normal' ? '' : `<w:vertAlign w:val="${format.script}"/>`) +
    `${isRightToLeft ? '<w:rtl/>' : ''}</w:rPr>`
  );
}
