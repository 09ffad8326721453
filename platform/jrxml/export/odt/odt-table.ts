import { bordersOf, onWhite } from '../flow/boxes.js';
import type { Cell, CellLook, Table } from '../flow/flow-page.js';
import { length, type OdtStyles } from './odt-styles.js';

export const VERTICAL_ALIGNMENTS = { Top: 'top', Justified: 'top', Middle: 'middle', Bottom: 'bottom' };

/** OpenDocument 1.3 has no text that runs upwards; LibreOffice adds it. */
const WRITING_MODES = {
  None: '',
  UpsideDown: '',
  Left: ' xmlns:loext="urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0" loext:writing-mode="bt-lr"',
  Right: ' style:writing-mode="tb-rl"',
};
const COVERED = '<table:covered-table-cell/>';

export const EMPTY_PARAGRAPH = '<text:p text:style-name="Spacer"/>';

export class OdtTables {
  private count = 0;

  constructor(
    private readonly styles: OdtStyles,
    private readonly heightProperty: 'row-height' | 'min-row-height',
  ) {}

  write({ columnWidths, rows }: Table): string {
    const total = length(columnWidths.reduce((sum, width) => sum + width, 0));
    const style = this.styleOf('table', `style:width="${total}" table:align="left" table:border-model="collapsing"`);
    const columns = columnWidths.map(
      (width) => `<table:table-column ${this.styleOf('table-column', `style:column-width="${length(width)}"`)}/>`,
    );
    const body = rows.map(
      ({ height, cells }) =>
        `<table:table-row ${this.styleOf('table-row', `style:${this.heightProperty}="${length(height)}"`)}>` +
        `${cells.map((cell) => this.cell(cell)).join('')}</table:table-row>`,
    );
    return `<table:table table:name="Page${++this.count}" ${style}>${columns.join('')}${body.join('')}</table:table>`;
  }

  private cell({ role, columns, rows, look, content }: Cell): string {
    if (role === 'continued') return COVERED.repeat(columns);
    const attributes =
      this.styleOf('table-cell', `fo:padding="0pt"${look ? lookProperties(look) : ''}`) +
      (columns > 1 ? ` table:number-columns-spanned="${columns}"` : '') +
      (rows > 1 ? ` table:number-rows-spanned="${rows}"` : '');
    return `<table:table-cell ${attributes}>${content || EMPTY_PARAGRAPH}</table:table-cell>${COVERED.repeat(columns - 1)}`;
  }

  private styleOf(family: 'table' | 'table-column' | 'table-row' | 'table-cell', properties: string): string {
    return `table:style-name="${this.styles.nameOf(family, `<style:${family}-properties ${properties}/>`)}"`;
  }
}

function lookProperties({ box, fill, rotation, verticalAlignment }: CellLook): string {
  const borders = bordersOf(box).map(
    ({ side, pen }) => ` fo:border-${side}="${length(pen.width)} ${pen.style.toLowerCase()} #${onWhite(pen.color)}"`,
  );
  return (
    ` style:vertical-align="${VERTICAL_ALIGNMENTS[verticalAlignment]}"${borders.join('')}` +
    (fill ? ` fo:background-color="#${onWhite(fill)}"` : '') +
    WRITING_MODES[rotation]
  );
}
