import { NO_PEN, type Pen } from '../../print/style.js';
import { bordersOf } from '../flow/boxes.js';
import { type Cell, type CellLook, LEAD_HEIGHT, type Rule, type Table } from '../flow/flow-page.js';
import { twips } from '../flow/word-terms.js';
import type { RtfTables } from './rtf-syntax.js';
import { SPACER } from './rtf-text.js';

const BORDER_STYLES = { Solid: '\\brdrs', Dashed: '\\brdrdash', Dotted: '\\brdrdot', Double: '\\brdrdb' };
const VERTICAL_ALIGNMENTS = { Top: '', Justified: '', Middle: '\\clvertalc', Bottom: '\\clvertalb' };
const DIRECTIONS = { None: '', UpsideDown: '', Left: '\\cltxbtlr', Right: '\\cltxtbrl' };
const MAX_BORDER_TWIPS = 255;
const ROW_START = '\\trowd\\trgaph0\\trleft0\\trautofit0\\trpaddl0\\trpaddfl3\\trpaddr0\\trpaddfr3';

export const IN_CELL = '\\pard\\plain\\intbl';
export const EMPTY_CELL = IN_CELL + SPACER;

/** A negative height is an exact one. */
export function writeTable({ rows }: Table, tables: RtfTables): string {
  return rows
    .map(({ height, cells }) => {
      let right = 0;
      const definitions = cells.map((cell) => `${cellProperties(cell, tables)}\\cellx${twips((right += cell.width))}`);
      const contents = cells.map(({ content }) => `${content || EMPTY_CELL}\\cell\n`);
      return `${ROW_START}\\trrh-${twips(height)}${definitions.join('')}\n${contents.join('')}\\row\n`;
    })
    .join('');
}

function cellProperties({ role, rows, look }: Cell, tables: RtfTables): string {
  const merge = role === 'first' ? '\\clvmgf' : '\\clvmrg';
  if (!look) return '';
  if (rows === 1) return lookProperties(look, tables);
  return merge + lookProperties({ ...look, box: { ...look.box, bottomPen: NO_PEN } }, tables);
}

/** The bottom borders of cells that span rows. They are drawn as lines, because LibreOffice gives them to a neighbour. */
export function mergedBottoms({ rows }: Table): Rule[] {
  const tops = [LEAD_HEIGHT];
  for (const { height } of rows) tops.push(tops.at(-1)! + height);
  return rows.flatMap(({ cells }, index) => {
    let right = 0;
    return cells.flatMap(({ role, rows: span, width, look }): Rule[] => {
      right += width;
      const pen = look?.box.bottomPen;
      if (role !== 'first' || span === 1 || !pen?.width) return [];
      return [{ kind: 'line', x: right - width, y: tops[index + span]!, width, height: 0, pen, isRising: false }];
    });
  });
}

function lookProperties({ box, fill, rotation, verticalAlignment }: CellLook, tables: RtfTables): string {
  const borders = bordersOf(box).map(({ side, pen }) => `\\clbrdr${side[0]}${border(pen, tables)}`);
  const shading = fill ? `\\clcbpat${tables.colorOf(fill)}` : '';
  return VERTICAL_ALIGNMENTS[verticalAlignment] + borders.join('') + shading + DIRECTIONS[rotation];
}

function border({ width, style, color }: Pen, tables: RtfTables): string {
  const stroke = Math.min(MAX_BORDER_TWIPS, Math.max(1, twips(style === 'Double' ? width / 3 : width)));
  return `${BORDER_STYLES[style]}\\brdrw${stroke}\\brdrcf${tables.colorOf(color)}`;
}
