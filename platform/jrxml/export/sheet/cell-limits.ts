import { DAY } from '../../java/time/civil.js';

/** Excel's limits, which LibreOffice shares or exceeds. */
export const SHEET_LIMITS = {
  rows: 1_048_576,
  columns: 16_384,
  cellLength: 32_767,
  digits: 15,
  rowHeight: 409,
  styles: 64_000,
  nameLength: 31,
  links: 65_530,
  pageBreaks: 1023,
} as const;

export const SERIAL_OF_1970 = 25_569;
/** Before March 1900, spreadsheets disagree on what day a number is. */
const FIRST_SAFE_SERIAL = 61;
const SERIAL_OF_10000 = 2_958_466;

/** Whether a number cell holds every digit of this text. */
export function fitsNumberCell(text: string): boolean {
  const { digits } = SHEET_LIMITS;
  return text.length <= digits || text.replace(/\D/g, '').replace(/^0+|0+$/g, '').length <= digits;
}

/** The number of a date cell for a reading of calendar and clock, if spreadsheets have one for it. */
export function serialOf(localMillis: number): number | undefined {
  const serial = localMillis / DAY + SERIAL_OF_1970;
  return serial >= FIRST_SAFE_SERIAL && serial < SERIAL_OF_10000 ? serial : undefined;
}
