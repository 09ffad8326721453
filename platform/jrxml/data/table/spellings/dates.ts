import { looseSpelling } from '../tidy-text.js';
import { LONGEST_SPELLING, onlyOne, type Readings } from './readings.js';

export const DATE_ORDERS = ['DMY', 'MDY', 'YMD'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** As spreadsheets now have it: 49 is 2049, and 50 is 1950. */
const FIRST_SHORT_YEAR_OF_LAST_CENTURY = 50;
const TIME = /(?:^|,?\s+|T)(\d\d?):(\d\d)(:\d\d(?:[.,]\d+)?)?(?:\s?([ap])\.?m\.?)?(?: Uhr)?$/i;
const LANGUAGES = ['en', 'de', 'de-AT', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl', 'cs', 'ru', 'tr'];
/** What stands between the parts of a date: `1st`, `1er`, `1 de marzo`, `2030 г.` */
const FILLER = /(?<=\d)(st|nd|rd|th|er)\b|\s(de|of)(?=\s)|\s?[гr]\.$/gi;
const SHORTEST_NAME = 3;

let calendarWords: { months: string[][]; weekdays: string[] } | undefined;

/** Each reading is ISO 8601: a day, with its time if it has one. A time with a zone has no reading. */
export function dateReadings(written: string): Readings<DateOrder> {
  const whole = written.length > LONGEST_SPELLING ? '' : written.normalize('NFKC');
  const text = whole.replace(TIME, '');
  const time = text === whole ? '' : `T${timeOfDay(whole)}`;
  const parts = split(text);
  if (parts.length !== 3) return new Map();
  const readings = new Map(
    DATE_ORDERS.flatMap((order) => readAs(order, parts).map((day) => [order, day + time] as const)),
  );
  // A leading year, a month's name or dots speak for themselves, whichever order the file's other dates have.
  const isPlain = parts[0]?.length === 4 || parts.some((part) => /\D/.test(part)) || /^\d\d?\. ?\d\d?\./.test(text);
  const [plain] = readings.values();
  return isPlain && plain ? new Map(DATE_ORDERS.map((order) => [order, plain])) : readings;
}

/** The time that a text ends with, as `HH:mm:ss`. */
export function timeOfDay(text: string): string | undefined {
  const [, hour, minute, seconds = ':00', half] = TIME.exec(text) ?? [];
  if (hour === undefined) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return `${String(hours).padStart(2, '0')}:${minute}${seconds.replace(',', '.')}`;
}

export function dateOrderOf(locale: string): DateOrder {
  const first = new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => /^(day|month|year)$/.test(type));
  return first?.type === 'day' ? 'DMY' : first?.type === 'month' ? 'MDY' : 'YMD';
}

function split(text: string): string[] {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? /^(\d\d?)([a-z]{3})(\d{4}|\d\d)$/i.exec(text);
  if (compact) return compact.slice(1);
  const parts = text
    .replace(FILLER, '')
    .split(/[\s,./年月日년월일-]+/)
    .filter(Boolean);
  const weekday = parts.length === 4 ? looseSpelling(parts[0] ?? '') : '';
  return /^\D{2,}$/.test(weekday) && words().weekdays.some((name) => name.startsWith(weekday)) ? parts.slice(1) : parts;
}

function readAs(order: DateOrder, parts: readonly string[]): string[] {
  const [year = '', month = '', day = ''] = ['Y', 'M', 'D'].map((letter) => parts[order.indexOf(letter)]);
  const century = year.length !== 2 ? '' : Number(year) < FIRST_SHORT_YEAR_OF_LAST_CENTURY ? '20' : '19';
  const iso = `${century}${year}-${monthNumber(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return /^\d{4}-\d\d-\d\d$/.test(iso) && new Date(iso).getUTCDate() === Number(day) ? [iso] : [];
}

/** A name may be cut short, as long as it is the start of only one month's. */
function monthNumber(written: string): string {
  const start = /\d/.test(written) ? '' : looseSpelling(written);
  if (start.length < SHORTEST_NAME) return written;
  const numbers = words().months.flatMap((names, index) =>
    names.some((name) => name.startsWith(start)) ? [String(index + 1)] : [],
  );
  return onlyOne(numbers) ?? written;
}

function words(): NonNullable<typeof calendarWords> {
  if (calendarWords) return calendarWords;
  const style = { weekday: 'long', day: 'numeric', month: 'long', timeZone: 'UTC' } as const;
  const formats = LANGUAGES.map((language) => new Intl.DateTimeFormat(language, style));
  const namesOf = (part: string, month: number, day: number) =>
    formats.map((format) =>
      looseSpelling(format.formatToParts(Date.UTC(2001, month, day)).find(({ type }) => type === part)?.value ?? ''),
    );
  const months = Array.from({ length: 12 }, (_, month) => namesOf('month', month, 1));
  // Excel's March in German and Dutch.
  months[2]?.push('mrz', 'mrt');
  const weekdays = Array.from({ length: 7 }, (_, day) => namesOf('weekday', 0, day + 1)).flat();
  return (calendarWords = { months, weekdays });
}
