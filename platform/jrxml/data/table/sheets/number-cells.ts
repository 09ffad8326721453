import type { Cell } from '../table.js';

const DAY_SECONDS = 86_400;
const SERIAL_OF_1970 = { 1900: 25_569, 1904: 24_107 };
/** Spreadsheets count a 29 February 1900 that never was. */
const PHANTOM_LEAP_DAY = 60;
const LAST_SERIAL = 2_957_003;
const DIGITS_KEPT = 15;
/** The ranges of built-in formats that show dates, the East Asian ones included. */
const BUILT_IN_DATES = [
  [14, 17],
  [22, 22],
  [27, 31],
  [34, 36],
  [50, 58],
] as const;

const BUILT_IN_TIMES = [18, 19, 20, 21, 32, 33, 45, 47];

export type Epoch = keyof typeof SERIAL_OF_1970;

/** What a cell's format says about the meaning of its number. */
export interface NumberFormat {
  readonly shows: 'number' | 'date' | 'time';
  /** `00000` shows the postal code 1067 as 01067. */
  readonly paddedLength: number;
}

export function numberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    const isDate = BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to);
    return { shows: isDate ? 'date' : BUILT_IN_TIMES.includes(id) ? 'time' : 'number', paddedLength: 0 };
  }
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, '');
  const shows = /[dy]/i.test(symbols) ? 'date' : /[hs]/i.test(symbols) ? 'time' : 'number';
  return { shows, paddedLength: /^0+$/.test(symbols) ? symbols.length : 0 };
}

export function numberCell(written: string, format: NumberFormat | undefined, epoch: Epoch): Cell {
  const value = Number(written);
  if (!Number.isFinite(value)) return { type: 'error', text: written };
  if (format?.shows === 'time' && value >= 0 && value < 1)
    return { type: 'date', text: instantText(value).slice(11, 19) };
  if (format?.shows === 'date' && value >= 0 && value <= LAST_SERIAL)
    return { type: 'date', text: dateText(value, epoch) };
  // What the sheet shows: 1.1 is stored as 1.1000000000000001. Whole numbers, such as long codes, keep every digit.
  const text = /^-?\d+$/.test(written) ? written : plain(Number(value.toPrecision(DIGITS_KEPT)));
  return { type: 'number', text: /^\d+$/.test(text) ? text.padStart(format?.paddedLength ?? 0, '0') : text };
}

function plain(value: number): string {
  const text = String(value);
  return text.includes('e')
    ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: DIGITS_KEPT })
    : text;
}

function dateText(serial: number, epoch: Epoch): string {
  const days = serial - SERIAL_OF_1970[epoch] + (epoch === 1900 && serial < PHANTOM_LEAP_DAY ? 1 : 0);
  return instantText(days).replace(/(T00:00:00)?\.000Z$/, '');
}

function instantText(days: number): string {
  return new Date(Math.round(days * DAY_SECONDS) * 1000).toISOString();
}
