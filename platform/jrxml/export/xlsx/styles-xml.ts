import type { Color, Pen } from '../../print/style.js';
import { Catalog } from '../sheet/catalog.js';
import type { CellFont, CellStyle } from '../sheet/workbook.js';
import { escapeXml } from '../zip/escape-xml.js';
import { SHEET_NAMESPACE } from './cell-xml.js';
import { localizedCode } from './localized-code.js';

/** Column widths count in digits of this font. */
export const USUAL_FONT: CellFont = {
  fontName: 'Arial',
  fontSize: 10,
  isBold: false,
  isItalic: false,
  isUnderline: false,
  isStrikeThrough: false,
  script: 'normal',
  color: '#000000',
};

const FIRST_CUSTOM_FORMAT = 164;
const BUILT_IN_FORMATS = new Map([
  ['General', 0],
  ['@', 49],
]);
const POINTS_PER_INDENT = 8;
const MAX_INDENT = 250;
const HORIZONTAL = { Left: 'left', Center: 'center', Right: 'right', Justified: 'justify' };
const VERTICAL = { Top: 'top', Middle: 'center', Bottom: 'bottom', Justified: 'top' };
/** Excel cannot turn text upside down. */
const ROTATIONS = { None: 0, Left: 90, Right: 180, UpsideDown: 0 };
/** For pens up to 1 point, up to 2, and wider. */
const BORDERS = {
  Solid: ['thin', 'medium', 'thick'],
  Dashed: ['dashed', 'mediumDashed', 'mediumDashed'],
  Dotted: ['dotted', 'dotted', 'dotted'],
  Double: ['double', 'double', 'double'],
};

/** A cell's `s` is the index of its style here. */
export function stylesXml(styles: readonly CellStyle[]): string {
  const formats = new Catalog<string>();
  const fonts = new Catalog([fontXml(USUAL_FONT, 'name')]);
  const fills = new Catalog(['<patternFill patternType="none"/>', '<patternFill patternType="gray125"/>']);
  const borders = new Catalog([bordersXml({})]);
  const cellFormats = styles.map((style) => {
    const code = style.format ? localizedCode(style.format) : 'General';
    const format = BUILT_IN_FORMATS.get(code) ?? FIRST_CUSTOM_FORMAT + formats.indexOf(code);
    const font = fonts.indexOf(fontXml(style.font ?? USUAL_FONT, 'name'));
    const fill = style.background ? fills.indexOf(fillXml(style.background)) : 0;
    return (
      `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="${borders.indexOf(bordersXml(style))}"` +
      ` xfId="0"${style.isQuoted ? ' quotePrefix="1"' : ''} applyNumberFormat="1" applyFont="1" applyFill="1"` +
      ` applyBorder="1" applyAlignment="1" applyProtection="1">${alignmentXml(style)}` +
      `<protection locked="${style.isUnlocked ? 0 : 1}" hidden="${style.hidesFormula ? 1 : 0}"/></xf>`
    );
  });
  const codes = formats.entries.map(
    (code, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escapeXml(code)}"/>`,
  );
  const wrapped = (tag: string, { entries }: Catalog<string>) =>
    list(
      `${tag}s`,
      entries.map((xml) => `<${tag}>${xml}</${tag}>`),
    );
  return (
    `<styleSheet xmlns="${SHEET_NAMESPACE}">${list('numFmts', codes)}` +
    `${wrapped('font', fonts)}${wrapped('fill', fills)}${wrapped('border', borders)}` +
    list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']) +
    list('cellXfs', cellFormats) +
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']) +
    '</styleSheet>'
  );
}

/** The name of the font is in a `name` in a style, and in an `rFont` in a run of text. */
export function fontXml(font: CellFont, nameTag: 'name' | 'rFont'): string {
  const marks = [
    font.isBold && '<b/>',
    font.isItalic && '<i/>',
    font.isStrikeThrough && '<strike/>',
    font.isUnderline && '<u/>',
    font.script !== 'normal' && `<vertAlign val="${font.script}"/>`,
  ];
  const name = `<${nameTag} val="${escapeXml(font.fontName)}"/>`;
  return `${marks.filter(Boolean).join('')}<sz val="${font.fontSize}"/>${colorXml('color', font.color)}${name}`;
}

export function colorXml(tag: string, color: Color): string {
  return `<${tag} rgb="FF${color.slice(1, 7).toUpperCase()}"/>`;
}

function list(tag: string, entries: readonly string[]): string {
  return entries.length === 0 ? '' : `<${tag} count="${entries.length}">${entries.join('')}</${tag}>`;
}

function fillXml(color: Color): string {
  return `<patternFill patternType="solid">${colorXml('fgColor', color)}</patternFill>`;
}

function bordersXml({ leftPen, rightPen, topPen, bottomPen }: CellStyle): string {
  const side = (tag: string, pen: Pen | undefined) => {
    if (!pen) return `<${tag}/>`;
    const style = BORDERS[pen.style][Math.min(Math.ceil(pen.width), 3) - 1];
    return `<${tag} style="${style}">${colorXml('color', pen.color)}</${tag}>`;
  };
  return `${side('left', leftPen)}${side('right', rightPen)}${side('top', topPen)}${side('bottom', bottomPen)}<diagonal/>`;
}

function alignmentXml({ alignment, verticalAlignment, rotation, wraps, shrinks, indent = 0 }: CellStyle): string {
  const steps = Math.min(Math.floor(indent / POINTS_PER_INDENT), MAX_INDENT);
  const attributes = [
    alignment && ` horizontal="${HORIZONTAL[alignment]}"`,
    verticalAlignment && ` vertical="${VERTICAL[verticalAlignment]}"`,
    rotation && ROTATIONS[rotation] > 0 && ` textRotation="${ROTATIONS[rotation]}"`,
    wraps && ' wrapText="1"',
    steps > 0 && ` indent="${steps}"`,
    shrinks && ' shrinkToFit="1"',
  ].filter(Boolean);
  return attributes.length === 0 ? '' : `<alignment${attributes.join('')}/>`;
}
