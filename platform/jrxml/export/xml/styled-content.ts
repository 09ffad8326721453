import type { PrintText } from '../../print/page.js';
import type { Style } from '../../print/style.js';
import type { TextFormat } from '../../print/text-block.js';
import { readParagraphs, type Span } from '../flow/read-lines.js';
import { escapeXml } from '../zip/escape-xml.js';
import { colorOf } from './style-tags.js';
import { attributesOf, unless } from './tags.js';

const SCRIPT_TAGS = { normal: undefined, superscript: 'sup', subscript: 'sub' };

/** JasperPrint holds a text of any markup in the `styled` one. */
export function styledContentOf({ block, style }: PrintText): string {
  return readParagraphs(block, Infinity)
    .map(({ lines }) =>
      joinAlike(lines.flat())
        .map(({ text, format }) => markUp(text, format, style))
        .join(''),
    )
    .join('\n');
}

function joinAlike(spans: readonly Span[]): { text: string; format: TextFormat }[] {
  const joined: { text: string; format: TextFormat }[] = [];
  for (const { text, format } of spans) {
    const last = joined.at(-1);
    if (last?.format === format) last.text += text;
    else if (text !== '') joined.push({ text, format });
  }
  return joined;
}

function markUp(text: string, format: TextFormat, style: Style): string {
  const script = SCRIPT_TAGS[format.script];
  const attributes = attributesOf({
    fontName: unless(format.fontName, style.fontName),
    isBold: unless(format.isBold, style.isBold),
    isItalic: unless(format.isItalic, style.isItalic),
    isUnderline: unless(format.isUnderline, style.isUnderline),
    isStrikeThrough: unless(format.isStrikeThrough, style.isStrikeThrough),
    size: unless(format.fontSize, style.fontSize),
    forecolor: unless(colorOf(format.color), colorOf(style.forecolor)),
    backcolor: format.background && colorOf(format.background),
  });
  let markup = escapeXml(text);
  if (script) markup = `<${script}>${markup}</${script}>`;
  if (attributes) markup = `<style${attributes}>${markup}</style>`;
  if (format.link?.type !== 'Reference') return markup;
  return `<a${attributesOf({ href: format.link.reference, type: 'Reference', target: format.link.window })}>${markup}</a>`;
}
