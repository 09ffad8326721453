import type { Pen } from '../../print/style.js';
import { Catalog } from '../sheet/catalog.js';
import type { CellFont, CellFormat, CellStyle, RowLook, Sheet, Workbook } from '../sheet/workbook.js';
import { escapeXml } from '../zip/escape-xml.js';
import { numberStyleXml } from './number-style-xml.js';

const HORIZONTAL = { Left: 'start', Center: 'center', Right: 'end', Justified: 'justify' };
const VERTICAL = { Top: 'top', Middle: 'middle', Bottom: 'bottom', Justified: 'top' };
const ANGLES = { None: 0, Left: 90, Right: 270, UpsideDown: 180 };
const POSITIONS = { normal: '0% 100%', superscript: 'super 67%', subscript: 'sub 67%' };

/** The styles that the sheets refer to: `ta`, `co`, `ro`, `ce` and `T`, each followed by an index. */
export function* contentStylesXml(
  workbook: Workbook,
  columnWidths: readonly number[],
  pages: readonly number[],
): Generator<string> {
  const formats = new Catalog<CellFormat>();
  for (const { format } of workbook.styles) if (format) formats.indexOf(format);
  yield '<office:automatic-styles>';
  yield* formats.entries.map((format, index) => numberStyleXml(`N${index}`, format));
  yield* workbook.sheets.map((sheet, index) =>
    styleXml(`ta${index}`, 'table', tableXml(sheet), ` style:master-page-name="Page${pages[index]}"`),
  );
  yield* columnWidths.map((width, index) =>
    styleXml(`co${index}`, 'table-column', `<style:table-column-properties style:column-width="${width}pt"/>`),
  );
  yield* workbook.rowLooks.map((look, index) => styleXml(`ro${index}`, 'table-row', rowXml(look)));
  for (const [index, style] of workbook.styles.entries()) {
    const dataStyle = style.format ? ` style:data-style-name="N${formats.indexOf(style.format)}"` : '';
    yield styleXml(`ce${index}`, 'table-cell', cellXml(style), ` style:parent-style-name="Default"${dataStyle}`);
  }
  yield* workbook.fonts.map((font, index) => styleXml(`T${index}`, 'text', fontXml(font)));
  yield '</office:automatic-styles>';
}

function styleXml(name: string, family: string, content: string, attributes = ''): string {
  return `<style:style style:name="${name}" style:family="${family}"${attributes}>${content}</style:style>`;
}

/** Those without a value are left out. */
function propertiesXml(
  kind: string,
  attributes: Readonly<Record<string, string | number | false | undefined>>,
): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
  return `<style:${kind}-properties${given.map(([name, value]) => ` ${name}="${value}"`).join('')}/>`;
}

function tableXml({ isRightToLeft, tabColor }: Sheet): string {
  return propertiesXml('table', {
    'style:writing-mode': isRightToLeft ? 'rl-tb' : 'lr-tb',
    'table:tab-color': tabColor,
  });
}

function rowXml({ height, startsPage }: RowLook): string {
  return propertiesXml('table-row', {
    'style:row-height': height !== undefined && `${height}pt`,
    'style:use-optimal-row-height': String(height === undefined),
    'fo:break-before': startsPage && 'page',
  });
}

function cellXml(style: CellStyle): string {
  const { alignment, verticalAlignment, rotation, indent, font } = style;
  const border = (pen: Pen | undefined) => pen && `${pen.width}pt ${pen.style.toLowerCase()} ${pen.color.slice(0, 7)}`;
  const protection = [!style.isUnlocked && 'protected', style.hidesFormula && 'formula-hidden'].filter(Boolean);
  const cell = propertiesXml('table-cell', {
    'fo:background-color': style.background,
    'fo:border-top': border(style.topPen),
    'fo:border-left': border(style.leftPen),
    'fo:border-bottom': border(style.bottomPen),
    'fo:border-right': border(style.rightPen),
    'fo:padding': '0pt',
    // LibreOffice would wrap a text that is upside down after each letter.
    'fo:wrap-option': style.wraps && rotation !== 'UpsideDown' && 'wrap',
    'style:shrink-to-fit': style.shrinks && 'true',
    'style:vertical-align': verticalAlignment && VERTICAL[verticalAlignment],
    'style:rotation-angle': rotation && ANGLES[rotation],
    'style:text-align-source': alignment && 'fix',
    'style:cell-protect': protection.join(' ') || 'none',
  });
  const paragraph =
    alignment &&
    propertiesXml('paragraph', { 'fo:text-align': HORIZONTAL[alignment], 'fo:margin-left': `${indent ?? 0}pt` });
  return cell + (paragraph ?? '') + (font ? fontXml(font) : '');
}

function fontXml(font: CellFont): string {
  const ofEachScript = {
    'font-size': `${font.fontSize}pt`,
    'font-weight': font.isBold ? 'bold' : 'normal',
    'font-style': font.isItalic ? 'italic' : 'normal',
  };
  const names = (name: string) => [`fo:${name}`, `style:${name}-asian`, `style:${name}-complex`];
  return propertiesXml('text', {
    'fo:font-family': escapeXml(`'${font.fontName.replaceAll("'", '')}'`),
    ...Object.fromEntries(
      Object.entries(ofEachScript).flatMap(([name, value]) => names(name).map((each) => [each, value] as const)),
    ),
    'fo:color': font.color,
    'style:text-underline-style': font.isUnderline ? 'solid' : 'none',
    'style:text-line-through-style': font.isStrikeThrough ? 'solid' : 'none',
    'style:text-position': POSITIONS[font.script],
  });
}
