import type { Hyperlink } from '../../print/link.js';
import type { TextFormat } from '../../print/text-block.js';
import { parseColor } from '../../read/color.js';
import { type StyledText, StyledTextBuilder } from '../styled-text.js';
import {
  applyChange,
  type Attributes,
  type FormatChange,
  MAX_MARKUP_DEPTH,
  SIMPLE_TAGS,
  validFontSize,
} from './attributes.js';

const TOKEN =
  /([^<&]+)|&(#\d+|#x[\da-fA-F]+|\w+);|<(\/?)(\w+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,64})\s*(\/?)>|<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>/y;
const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const BULLET = ' \u2022 ';

const TAGS = new Map<string, (attributes: Attributes) => FormatChange>([
  ...[...SIMPLE_TAGS].map(([tag, change]) => [tag, () => change] as const),
  ['style', readStyleTag],
  ['font', readFontTag],
  ['a', (attributes) => ({ link: readLink(attributes) })],
  ['br', () => ({})],
  ['li', () => ({})],
  ['param', () => ({})],
]);

/** JasperReports' own markup. Nothing if it is not well-formed XML or has a tag of another kind. */
export function readStyled(source: string, base: TextFormat): StyledText | undefined {
  const builder = new StyledTextBuilder();
  const open = [{ tag: '', format: base }];
  let isAfterItem = false;
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < source.length;) {
    const token = TOKEN.exec(source);
    if (!token) return undefined;
    const [, text, entity, closing, tag, attributes, empty] = token;
    const parent = open.at(-1)!;
    if (closing) {
      if (tag !== open.pop()!.tag) return undefined;
      isAfterItem = tag === 'li';
      continue;
    }
    // An item ends its line if anything follows it, unless that is a line break in the source.
    if ((isAfterItem && !text?.startsWith('\n')) || (tag === 'li' && !['', '\n'].includes(builder.lastCharacter))) {
      builder.add('\n', parent.format);
    }
    isAfterItem = false;

    if (tag) {
      const change = TAGS.get(tag)?.(readAttributes(attributes!));
      if (!change || open.length > MAX_MARKUP_DEPTH) return undefined;
      if (tag === 'br' || tag === 'li') builder.add(tag === 'br' ? '\n' : BULLET, parent.format);
      if (empty) isAfterItem = tag === 'li';
      else open.push({ tag, format: applyChange(parent.format, change) });
    } else if (parent.tag !== 'param') {
      const characters = entity ? decodeEntity(entity) : (text ?? '');
      if (characters === undefined) return undefined;
      builder.add(characters, parent.format);
    }
  }
  return open.length === 1 ? builder : undefined;
}

function decodeEntity(name: string): string | undefined {
  if (!name.startsWith('#')) return ENTITIES.get(name);
  const code = Number(name.replace('#', '0'));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

function readAttributes(source: string): Attributes {
  const decode = (value: string) => value.replace(/&(#?\w+);/g, (whole, name: string) => decodeEntity(name) ?? whole);
  return new Map([...source.matchAll(ATTRIBUTE)].map(([, name, double, single]) => [name!, decode(double ?? single!)]));
}

function readStyleTag(attributes: Attributes): FormatChange {
  const flag = (name: string) => (attributes.has(name) ? attributes.get(name)!.toLowerCase() === 'true' : undefined);
  return {
    fontName: attributes.get('fontName'),
    fontSize: validFontSize(Number(attributes.get('size'))),
    isBold: flag('isBold'),
    isItalic: flag('isItalic'),
    isUnderline: flag('isUnderline'),
    isStrikeThrough: flag('isStrikeThrough'),
    color: parseColor(attributes.get('forecolor') ?? ''),
    background: parseColor(attributes.get('backcolor') ?? ''),
  };
}

function readFontTag(attributes: Attributes): FormatChange {
  return {
    fontName: attributes.get('face'),
    fontSize: validFontSize(Number(attributes.get('size'))),
    color: parseColor(attributes.get('color') ?? ''),
  };
}

function readLink(attributes: Attributes): Hyperlink | undefined {
  const type = attributes.get('type') ?? 'Reference';
  const reference = attributes.get('href');
  const anchor = attributes.get('anchor');
  const page = Number(attributes.get('page'));
  const window = attributes.get('target');
  if (type === 'Reference' && reference) return { type, reference, window };
  if (type === 'LocalAnchor' && anchor) return { type, anchor, window };
  if (type === 'LocalPage' && page >= 1) return { type, page, window };
  return undefined;
}
