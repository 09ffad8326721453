import type { Pen } from '../../print/style.js';
import { bordersOf, onWhite, SIDES } from '../flow/boxes.js';
import type { Cell, CellLook, Table } from '../flow/flow-page.js';
import { twips } from '../flow/word-terms.js';
import { shading } from './docx-text.js';

const BORDER_STYLES = { Solid: 'single', Dashed: 'dashed', Dotted: 'dotted', Double: 'double' };
const VERTICAL_ALIGNMENTS = { Top: '', Justified: '', Middle: 'center', Bottom: 'bottom' };
const DIRECTIONS = { None: '', UpsideDown: '', Left: 'btLr', Right: 'tbRl' };
const NO_MARGINS = SIDES.map((side) => `<w:${side} w:w="0" w:type="dxa"/>`).join('');

/** A cell must hold a paragraph. This one is as small as can be. */
export const EMPTY_PARAGRAPH = '<w:p><w:pPr><w:pStyle w:val="Spacer"/></w:pPr></w:p>';

export function writeTable({ columnWidths, rows }: Table, heightRule: 'exact' | 'atLeast'): string {
  const total = columnWidths.reduce((sum, width) => sum + width, 0);
  const properties =
    `<w:tblW w:w="${twips(total)}" w:type="dxa"/><w:tblInd w:w="0" w:type="dxa"/>` +
    `<w:tblLayout w:type="fixed"/><w:tblCellMar>${NO_MARGINS}</w:tblCellMar>`;
  const grid = columnWidths.map((width) => `<w:gridCol w:w="${twips(width)}"/>`);
  const body = rows.map(
    ({ height, cells }) =>
      `<w:tr><w:trPr><w:trHeight w:val="${twips(height)}" w:hRule="${heightRule}"/></w:trPr>` +
      `${cells.map(writeCell).join('')}</w:tr>`,
  );
  return `<w:tbl><w:tblPr>${properties}</w:tblPr><w:tblGrid>${grid.join('')}</w:tblGrid>${body.join('')}</w:tbl>`;
}

function writeCell({ role, columns, rows, width, look, content }: Cell): string {
  const properties =
    `<w:tcW w:w="${twips(width)}" w:type="dxa"/>` +
    (columns > 1 ? `<w:gridSpan w:val="${columns}"/>` : '') +
    (rows > 1 ? `<w:vMerge w:val="${role === 'first' ? 'restart' : 'continue'}"/>` : '') +
    (look ? lookProperties(look) : '');
  return `<w:tc><w:tcPr>${properties}</w:tcPr>${content || EMPTY_PARAGRAPH}</w:tc>`;
}

function lookProperties({ box, fill, rotation, verticalAlignment }: CellLook): string {
  const borders = bordersOf(box).map(({ side, pen }) => `<w:${side} ${borderAttributes(pen)}/>`);
  return (
    (borders.length > 0 ? `<w:tcBorders>${borders.join('')}</w:tcBorders>` : '') +
    (fill ? shading(fill) : '') +
    (DIRECTIONS[rotation] && `<w:textDirection w:val="${DIRECTIONS[rotation]}"/>`) +
    (VERTICAL_ALIGNMENTS[verticalAlignment] && `<w:vAlign w:val="${VERTICAL_ALIGNMENTS[verticalAlignment]}"/>`)
  );
}

/** The size is that of one stroke, in eighths of a point from 2 to 96. */
function borderAttributes({ width, style, color }: Pen): string {
  const size = Math.min(96, Math.max(2, Math.round((style === 'Double' ? width / 3 : width) * 8)));
  return `w:val="${BORDER_STYLES[style]}" w:sz="${size}" w:space="0" w:color="${onWhite(color)}"`;
}
