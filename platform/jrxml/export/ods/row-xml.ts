import { DAY } from '../../java/time/civil.js';
import type { Hyperlink } from '../../print/link.js';
import { SERIAL_OF_1970 } from '../sheet/cell-limits.js';
import { quoteSheetName, referenceOf } from '../sheet/cell-reference.js';
import type { CellContent, SheetCell, SheetPicture, SheetRow, Workbook } from '../sheet/workbook.js';
import { escapeXml } from '../zip/escape-xml.js';
import { openDocumentText } from '../zip/open-document-text.js';
import { toOpenFormula } from './open-formula.js';

const BLANK_CELL = '<table:table-cell/>';
const COVERED_CELL = '<table:covered-table-cell/>';

export function rowXml({ index, look, slots, pictures }: SheetRow, workbook: Workbook): string {
  let xml = '';
  for (let column = 0; column < slots.length; column++) {
    const cell = slots[column];
    let frames = '';
    for (const picture of pictures) if (picture.column === column) frames += pictureXml(picture, workbook);
    if (cell?.row === index && cell.column === column) xml += cellXml(cell, frames, workbook);
    else if (frames === '') xml += cell ? COVERED_CELL : BLANK_CELL;
    else
      xml += cell
        ? `<table:covered-table-cell>${frames}</table:covered-table-cell>`
        : `<table:table-cell>${frames}</table:table-cell>`;
  }
  return `<table:table-row table:style-name="ro${look}">${xml || BLANK_CELL}</table:table-row>`;
}

function cellXml({ rowSpan, columnSpan, content }: SheetCell, frames: string, workbook: Workbook): string {
  const formula = content.extras?.formula;
  let xml = `<table:table-cell table:style-name="ce${content.style}"`;
  if (rowSpan > 1 || columnSpan > 1)
    xml += ` table:number-columns-spanned="${columnSpan}" table:number-rows-spanned="${rowSpan}"`;
  if (formula) xml += ` table:formula="of:=${escapeXml(toOpenFormula(formula))}"`;
  if (content.text === '') return `${xml}>${frames}</table:table-cell>`;
  return `${xml} ${valueXml(content)}>${frames}${paragraphsXml(content, workbook)}</table:table-cell>`;
}

function valueXml({ type, value }: CellContent): string {
  switch (type) {
    case 'text':
      return 'office:value-type="string"';
    case 'number':
      return `office:value-type="float" office:value="${value}"`;
    case 'boolean':
      return `office:value-type="boolean" office:boolean-value="${value === '1'}"`;
    case 'date':
      return `office:value-type="date" office:date-value="${isoOf(Number(value) - SERIAL_OF_1970).replace('T00:00:00', '')}"`;
    case 'time':
      return `office:value-type="time" office:time-value="${isoOf(Number(value)).replace(/.*T(..):(..):(.*)/, 'PT$1H$2M$3S')}"`;
  }
}

const isoOf = (days: number) => new Date(Math.round(days * DAY)).toISOString().replace(/(\.000)?Z$/, '');

/** Each line is a paragraph. */
function paragraphsXml({ text, type, extras }: CellContent, workbook: Workbook): string {
  if (!extras && !text.includes('\n')) return `<text:p>${openDocumentText(text)}</text:p>`;
  const runs = (extras?.runs ?? [[text, undefined, null] as const]).map(([part, font, ownLink]) => {
    // A link would turn a number into text.
    const link = type === 'text' ? linkAttributes(ownLink ?? extras?.link, workbook) : undefined;
    const lines = part.split('\n').map((line) => {
      const xml = link && line ? `<text:a ${link}>${escapeXml(line)}</text:a>` : openDocumentText(line);
      return font === undefined ? xml : `<text:span text:style-name="T${font}">${xml}</text:span>`;
    });
    return lines.join('</text:p><text:p>');
  });
  return `<text:p>${runs.join('')}</text:p>`;
}

function pictureXml({ path, x, y, width, height, link }: SheetPicture, workbook: Workbook): string {
  const frame =
    `<draw:frame svg:x="${x}pt" svg:y="${y}pt" svg:width="${width.toFixed(2)}pt" svg:height="${height.toFixed(2)}pt">` +
    `<draw:image xlink:href="${path}" xlink:type="simple" xlink:show="embed" xlink:actuate="onLoad"/></draw:frame>`;
  const attributes = linkAttributes(link, workbook);
  return attributes ? `<draw:a ${attributes}>${frame}</draw:a>` : frame;
}

function linkAttributes(link: Hyperlink | undefined, workbook: Workbook): string | undefined {
  const destination = link && workbook.destinationOf(link);
  if (!destination) return undefined;
  const address =
    'address' in destination
      ? destination.address
      : `#${quoteSheetName(destination.sheetName)}.${referenceOf(destination)}`;
  return `xlink:type="simple" xlink:href="${escapeXml(address)}"`;
}
