import { DEFAULT_STYLE, type Box, type Color, type Paragraph, type Pen, type Style } from '../../print/style.js';
import { decimal, optionalTag, tag, unless, type Attributes } from './tags.js';

const SIDES = ['top', 'left', 'bottom', 'right'] as const;

export function colorOf(color: Color): string {
  if (color.length === 7) return color.toUpperCase();
  const [red, green, blue, alpha] = Buffer.from(color.slice(1), 'hex');
  return `rgba(${red}, ${green}, ${blue}, ${decimal(alpha! / 255)})`;
}

export function penAttributes({ width, style, color }: Pen): Attributes {
  return { lineWidth: width, lineStyle: unless(style, 'Solid'), lineColor: colorOf(color) };
}

export function boxTag(depth: number, box: Box): string {
  const paddings = SIDES.map((side) => [`${side}Padding`, unless(Math.round(box[`${side}Padding`]), 0)] as const);
  const pens = SIDES.filter((side) => box[`${side}Pen`].width > 0).map((side) =>
    tag(depth + 1, `${side}Pen`, penAttributes(box[`${side}Pen`])),
  );
  return optionalTag(depth, 'box', Object.fromEntries(paddings), pens.join(''));
}

export function fontTag(depth: number, style: Style): string {
  return optionalTag(depth, 'font', {
    fontName: unless(style.fontName, DEFAULT_STYLE.fontName),
    size: unless(style.fontSize, DEFAULT_STYLE.fontSize),
    isBold: unless(style.isBold, false),
    isItalic: unless(style.isItalic, false),
    isUnderline: unless(style.isUnderline, false),
    isStrikeThrough: unless(style.isStrikeThrough, false),
  });
}

export function paragraphTag(depth: number, { tabStops, ...measures }: Paragraph): string {
  const names = Object.keys(measures) as (keyof typeof measures)[];
  const attributes = names.map((name) => [name, unless(measures[name], DEFAULT_STYLE.paragraph[name])] as const);
  const stops = tabStops.map(({ position, alignment }) => tag(depth + 1, 'tabStop', { position, alignment }));
  return optionalTag(depth, 'paragraph', Object.fromEntries(attributes), stops.join(''));
}
