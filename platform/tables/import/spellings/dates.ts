import { date } from '../../../http/index.js';
import { looseSpelling } from '../tidy-text.js';
import { LONGEST_SPELLING, type Readings } from './reading.js';

export const DATE_ORDERS = ['DMY', 'MDY', 'YMD'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** As spreadsheets now have it: 49 is 2049, and 50 is 1950. */
const FIRST_SHORT_YEAR_OF_LAST_CENTURY = 50;
const DAY = date();
/** A time with a zone is not dropped: it may fall on another day for the company. */
const LOCAL_TIME = /(?:,?\s+|T)\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?:\s?[ap]m)?$/i;
const MONTH_NAMES = [
  'january januar jänner',
  'february februar',
  'march märz mrz',
  'april',
  'may mai',
  'june juni',
  'july juli',
  'august',
  'september',
  'october oktober',
  'november',
  'december dezember',
].map((names) => names.split(' ').map(looseSpelling));

/** Each reading is `YYYY-MM-DD`. */
export function dateReadings(written: string): Readings<DateOrder> {
  const text = written.length > LONGEST_SPELLING ? '' : written.normalize('NFKC').replace(LOCAL_TIME, '');
  const parts = split(text);
  if (parts.length !== 3) return new Map();
  const readings = new Map(DATE_ORDERS.flatMap((order) => readAs(order, parts).map((day) => [order, day] as const)));
  // A leading year, a month's name or dots speak for themselves, whichever order the file's other dates have.
  const isPlain = parts[0]?.length === 4 || parts.some((part) => /\D/.test(part)) || /^\d\d?\. ?\d\d?\./.test(text);
  const [plain] = readings.values();
  return isPlain && plain ? new Map(DATE_ORDERS.map((order) => [order, plain])) : readings;
}

function split(text: string): string[] {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (compact) return compact.slice(1);
  return text
    .replace(/(?<=\d)(st|nd|rd|th)\b/i, '')
    .split(/[\s,./年月日-]+/)
    .filter(Boolean);
}

function readAs(order: DateOrder, parts: readonly string[]): string[] {
  const [year = '', month = '', day = ''] = ['Y', 'M', 'D'].map((letter) => parts[order.indexOf(letter)]);
  const century = year.length !== 2 ? '' : Number(year) < FIRST_SHORT_YEAR_OF_LAST_CENTURY ? '20' : '19';
  const iso = `${century}${year}-${monthNumber(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return DAY.accepts(iso) ? [iso] : [];
}

function monthNumber(written: string): string {
  if (written.length < 3 || /\d/.test(written)) return written;
  const start = looseSpelling(written);
  return String(
    MONTH_NAMES.findIndex((names) => start.length >= 3 && names.some((name) => name.startsWith(start))) + 1,
  );
}
