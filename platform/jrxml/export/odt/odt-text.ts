import type { Anchor } from '../../print/link.js';
import { onWhite } from '../flow/boxes.js';
import { FirstAnchors } from '../flow/first-anchors.js';
import type { FlowLink, FlowParagraph, FlowSpan, FlowText, LinePitch } from '../flow/flow-page.js';
import { hrefOf } from '../flow/safe-link.js';
import { escapeXml } from '../zip/escape-xml.js';
import { openDocumentText } from '../zip/open-document-text.js';
import { forAllScripts, length, type OdtStyles } from './odt-styles.js';

const ALIGNMENTS = { Left: 'left', Center: 'center', Right: 'right', Justified: 'justify' };
const POSITIONS = { normal: '', superscript: 'super 67%', subscript: 'sub 67%' };
const DEEPEST_OUTLINE_LEVEL = 10;

export const bookmark = (name: string) => `<text:bookmark text:name="${escapeXml(name)}"/>`;

/** A relative address counts from inside the document's zip file. */
export function linkAttributes(link: FlowLink): string {
  const isRelative = link.address !== undefined && !/^([a-z][a-z\d+.-]*:|[/#])/i.test(link.address);
  const title = link.tooltip ? ` office:title="${escapeXml(link.tooltip)}"` : '';
  return `xlink:type="simple" xlink:href="${isRelative ? '../' : ''}${escapeXml(hrefOf(link))}"${title}`;
}

/** Paragraphs, spans, links and bookmarks. */
export class OdtText {
  private readonly anchors = new FirstAnchors();

  constructor(private readonly styles: OdtStyles) {}

  write(text: FlowText): string {
    return text.paragraphs
      .map((paragraph, index) => {
        const anchor = index === 0 ? text.anchor : undefined;
        const [first, second] = paragraph.spans;
        // With one span, the paragraph has the font. That also sets the height of an empty line.
        const isPlain = first && !second && !first.link && !first.format.background;
        const properties = paragraphProperties(paragraph, text.pitch);
        const style = this.styles.nameOf(
          'paragraph',
          properties + (isPlain ? this.textProperties(first) : ''),
          STANDARD,
        );
        const spans = isPlain ? openDocumentText(first.text) : paragraph.spans.map((span) => this.span(span)).join('');
        const level = Math.min(anchor?.bookmarkLevel ?? 0, DEEPEST_OUTLINE_LEVEL);
        const [tag, outline] = level > 0 ? ['text:h', ` text:outline-level="${level}"`] : ['text:p', ''];
        return `<${tag} text:style-name="${style}"${outline}>${this.bookmark(anchor)}${spans}</${tag}>`;
      })
      .join('');
  }

  bookmark(anchor: Anchor | undefined): string {
    const name = this.anchors.claim(anchor);
    return name === undefined ? '' : bookmark(name);
  }

  private span(span: FlowSpan): string {
    const style = this.styles.nameOf('text', this.textProperties(span));
    const content = `<text:span text:style-name="${style}">${openDocumentText(span.text)}</text:span>`;
    return span.link ? `<text:a ${linkAttributes(span.link)}>${content}</text:a>` : content;
  }

  private textProperties({ format, face }: FlowSpan): string {
    return (
      `<style:text-properties fo:color="#${onWhite(format.color)}"` +
      forAllScripts('font-name', this.styles.fontOf(face), 'style') +
      forAllScripts('font-size', length(Math.max(1, format.fontSize))) +
      (format.isBold ? forAllScripts('font-weight', 'bold') : '') +
      (format.isItalic ? forAllScripts('font-style', 'italic') : '') +
      ` style:text-underline-style="${format.isUnderline ? 'solid' : 'none'}"` +
      (format.isStrikeThrough ? ' style:text-line-through-style="solid"' : '') +
      (format.background ? ` fo:background-color="#${onWhite(format.background)}"` : '') +
      `${POSITIONS[format.script] && ` style:text-position="${POSITIONS[format.script]}"`}/>`
    );
  }
}

const STANDARD = ' style:parent-style-name="Standard"';

function paragraphProperties(paragraph: FlowParagraph, pitch: LinePitch): string {
  const { leftIndent } = paragraph;
  const lineHeight = 'exactly' in pitch ? length(pitch.exactly) : `${Math.floor(pitch.times * 100)}%`;
  const tabs = paragraph.tabStops.map(
    ({ position, alignment }) =>
      `<style:tab-stop style:position="${length(position - leftIndent)}" style:type="${alignment.toLowerCase()}"/>`,
  );
  return (
    `<style:paragraph-properties fo:text-align="${ALIGNMENTS[paragraph.alignment]}" fo:line-height="${lineHeight}"` +
    ` fo:margin-top="${length(paragraph.spaceBefore)}" fo:margin-bottom="${length(paragraph.spaceAfter)}"` +
    ` fo:margin-left="${length(leftIndent)}" fo:margin-right="${length(paragraph.rightIndent)}"` +
    ` fo:text-indent="${length(paragraph.firstLineIndent)}"${paragraph.isRightToLeft ? ' style:writing-mode="rl-tb"' : ''}>` +
    `${tabs.length > 0 ? `<style:tab-stops>${tabs.join('')}</style:tab-stops>` : ''}</style:paragraph-properties>`
  );
}
