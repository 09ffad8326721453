import { message, PayloadTooLargeError } from '../../../api/v1/index.js';
import type { ValueKind } from '../value-kind.js';
import { cellText, PLAIN_NUMBER } from './cell-text.js';
import { MAX_STYLED_PLACES, STYLES } from './xlsx-parts.js';

const MAX_CELL_LENGTH = 32_767;
const DIGITS_A_SHEET_KEEPS = 15;
const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** Before March 1900, spreadsheets disagree on what day a number is. */
const FIRST_SAFE_SERIAL = 61;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** A value that a cell of its kind would not hold exactly is written as text. */
export function cellXml(reference: string, kind: ValueKind, value: unknown): string {
  const text = cellText(value);
  if (text === '') return '';
  if (typeof value === 'boolean') return `<c r="${reference}" t="b"><v>${Number(value)}</v></c>`;
  if (kind === 'number' && fitsNumberCell(text))
    return `<c r="${reference}" s="${numberStyle(text)}"><v>${text}</v></c>`;
  if ((kind === 'date' || kind === 'instant') && /^\d{4}-\d\d-\d\d/.test(text)) {
    const serial = Date.parse(text) / DAY_MS + SERIAL_OF_1970;
    if (serial >= FIRST_SAFE_SERIAL) return `<c r="${reference}" s="${STYLES[kind]}"><v>${serial}</v></c>`;
  }
  return textCellXml(reference, text, STYLES.text);
}

export function headerCellXml(reference: string, name: string): string {
  return textCellXml(reference, name, STYLES.header);
}

/** `A` for 0, `AA` for 26. */
export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

function fitsNumberCell(text: string): boolean {
  return PLAIN_NUMBER.test(text) && text.replace(/\D/g, '').replace(/^0+|0+$/g, '').length <= DIGITS_A_SHEET_KEEPS;
}

function numberStyle(text: string): number {
  const places = text.split('.')[1]?.length ?? 0;
  return places === 0 || places > MAX_STYLED_PLACES ? STYLES.general : STYLES.instant + places;
}

function textCellXml(reference: string, text: string, style: number): string {
  if (text.length > MAX_CELL_LENGTH) {
    throw new PayloadTooLargeError(message('tables.export.cell-too-long', { cell: reference, max: MAX_CELL_LENGTH }));
  }
  return `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escape(text)}</t></is></c>`;
}

/** What XML cannot carry is written as `_x000D_`, and so is the underscore of text that looks like that. */
function escape(text: string): string {
  return text.replace(
    /[&<>\ufffe\uffff]|(?![\t\n])\p{Cc}|_(?=x[\da-fA-F]{4})/gu,
    (character) => ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}
