import { message, PayloadTooLargeError } from '../../../api/v1/index.js';
import { fitsNumberCell, serialOf, SHEET_LIMITS } from '../../jrxml/export/sheet/cell-limits.js';
import type { CellStyle } from '../../jrxml/export/sheet/workbook.js';
import { booleanCellXml, numberCellXml, textCellXml, textXml } from '../../jrxml/export/xlsx/cell-xml.js';
import { USUAL_FONT } from '../../jrxml/export/xlsx/styles-xml.js';
import type { ValueKind } from '../value-kind.js';
import { cellText, PLAIN_NUMBER } from './cell-text.js';

const MAX_STYLED_PLACES = 6;
/** Positions in `CELL_STYLES`. A number with 1 to 6 places has the style `instant + places`. */
const STYLES = { general: 0, header: 1, text: 2, date: 3, instant: 4 };

export const CELL_STYLES: readonly CellStyle[] = [
  {},
  { format: { code: '@' }, font: { ...USUAL_FONT, isBold: true } },
  // Formatted as text, so that editing the cell does not make a formula or a number of it either.
  { format: { code: '@' } },
  { format: { code: 'yyyy\\-mm\\-dd' } },
  { format: { code: 'yyyy\\-mm\\-dd\\ hh:mm:ss' } },
  ...Array.from({ length: MAX_STYLED_PLACES }, (_none, index) => ({ format: { code: `0.${'0'.repeat(index + 1)}` } })),
];

/** A value that a cell of its kind would not hold exactly is written as text. */
export function cellXml(reference: string, kind: ValueKind, value: unknown): string {
  const text = cellText(value);
  if (text === '') return '';
  if (typeof value === 'boolean') return booleanCellXml(reference, STYLES.general, Number(value));
  if (kind === 'number' && PLAIN_NUMBER.test(text) && fitsNumberCell(text))
    return numberCellXml(reference, numberStyle(text), text);
  if ((kind === 'date' || kind === 'instant') && /^\d{4}-\d\d-\d\d/.test(text)) {
    const serial = serialOf(Date.parse(text));
    if (serial !== undefined) return numberCellXml(reference, STYLES[kind], serial);
  }
  if (text.length > SHEET_LIMITS.cellLength) {
    const details = { cell: reference, max: SHEET_LIMITS.cellLength };
    throw new PayloadTooLargeError(message('tables.export.cell-too-long', details));
  }
  return textCellXml(reference, STYLES.text, textXml(text));
}

export function headerCellXml(reference: string, name: string): string {
  return textCellXml(reference, STYLES.header, textXml(name));
}

function numberStyle(text: string): number {
  const places = text.split('.')[1]?.length ?? 0;
  return places === 0 || places > MAX_STYLED_PLACES ? STYLES.general : STYLES.instant + places;
}
