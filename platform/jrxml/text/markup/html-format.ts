import type { Color } from '../../print/style.js';
import { parseColor } from '../../read/color.js';
import { type Attributes, type FormatChange, SIMPLE_TAGS, validFontSize } from './attributes.js';

const FONT_SIZES = [8, 10, 12, 14, 18, 24, 36];
const SIZE_KEYWORDS = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
/** What `<font size="+1">` counts from. */
const MEDIUM = 4;
const POINTS_PER_UNIT = new Map(Object.entries({ '': 1, pt: 1, px: 1.3, mm: 2.83464, cm: 28.3464, pc: 12, in: 72 }));
/** JasperReports has no parent size at hand for `em` and `%`, and gives this whatever the number. */
const RELATIVE_SIZE = 12;

/** The HTML colours that Java's own colour names lack or define otherwise. */
const COLORS = new Map(
  Object.entries({
    aqua: '#00ffff',
    fuchsia: '#ff00ff',
    green: '#008000',
    lime: '#00ff00',
    maroon: '#800000',
    navy: '#000080',
    olive: '#808000',
    orange: '#ff8000',
    purple: '#800080',
    silver: '#c0c0c0',
    teal: '#008080',
  }),
);

/** Tags within a line that change nothing by themselves: JasperReports does not embolden even `strong`. */
const NEUTRAL_TAGS = new Set('span strong em big small tt code cite dfn kbd samp var nobr basefont'.split(' '));

/** What an inline tag does to the format, or nothing if it is not one. */
export function inlineChange(tag: string, attributes: Attributes): FormatChange | undefined {
  const change = changeOfTag(tag, attributes);
  return change && { ...change, ...readCss(attributes.get('style') ?? '') };
}

export const isInlineTag = (tag: string) => changeOfTag(tag, new Map()) !== undefined;

function changeOfTag(tag: string, attributes: Attributes): FormatChange | undefined {
  if (tag === 's' || tag === 'strike') return { isStrikeThrough: true };
  if (tag === 'a') {
    const reference = attributes.get('href');
    return reference ? { link: { type: 'Reference', reference, window: attributes.get('target') } } : {};
  }
  if (tag === 'font') {
    return {
      fontName: readFamily(attributes.get('face') ?? ''),
      fontSize: readFontTagSize(attributes.get('size') ?? ''),
      color: readColor(attributes.get('color') ?? ''),
    };
  }
  return NEUTRAL_TAGS.has(tag) ? {} : SIMPLE_TAGS.get(tag);
}

const CSS_PROPERTIES = new Map<string, (value: string) => FormatChange>([
  ['color', (value) => ({ color: readColor(value) })],
  ['background', (value) => ({ background: readColor(value) })],
  ['background-color', (value) => ({ background: readColor(value) })],
  ['font-family', (value) => ({ fontName: readFamily(value) })],
  ['font-size', (value) => ({ fontSize: readCssSize(value.toLowerCase()) })],
  ['font-weight', (value) => ({ isBold: /^bold/i.test(value) || Number(value) > 400 })],
  ['font-style', (value) => ({ isItalic: /italic|oblique/i.test(value) })],
  ['text-decoration', (value) => ({ isUnderline: /underline/i.test(value), isStrikeThrough: /through/i.test(value) })],
  ['vertical-align', (value) => SIMPLE_TAGS.get(/^su[pb]/.exec(value)?.[0] ?? '') ?? {}],
]);

function readCss(declarations: string): FormatChange {
  const change: FormatChange = {};
  for (const declaration of declarations.split(';')) {
    const [property = '', value = ''] = declaration.split(':');
    Object.assign(change, CSS_PROPERTIES.get(property.trim().toLowerCase())?.(value.trim()));
  }
  return change;
}

function readFamily(families: string): string | undefined {
  const first = families.split(',')[0]!.replace(/["']/g, '').trim();
  return first === '' ? undefined : first;
}

function readColor(written: string): Color | undefined {
  const text = written.trim().toLowerCase();
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text)?.[1];
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  return COLORS.get(text) ?? parseColor(text);
}

function readFontTagSize(size: string): number | undefined {
  if (!/^[+-]?\d+$/.test(size)) return undefined;
  const step = Number(size) + (/^[+-]/.test(size) ? MEDIUM : 0);
  return FONT_SIZES[Math.min(Math.max(step, 1), FONT_SIZES.length) - 1];
}

function readCssSize(size: string): number | undefined {
  if (SIZE_KEYWORDS.includes(size)) return FONT_SIZES[SIZE_KEYWORDS.indexOf(size)];
  const [, amount, unit = ''] = /^([\d.]+) ?([a-z%]*)$/.exec(size) ?? [];
  const points = POINTS_PER_UNIT.get(unit);
  return points === undefined ? RELATIVE_SIZE : validFontSize(Math.round(Number(amount) * points));
}
