const DAY = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const MINUTE = { ...DAY, hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
const CENTURY_TURN = 50;

const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, options);
  formats.set(key, format);
  return format;
}

/** `2030-01-31` is that day in every time zone. */
export function formatDay(day: string, locale: string): string {
  const date = new Date(`${day.slice(0, 10)}T00:00Z`);
  return Number.isNaN(date.getTime()) ? day : formatOf(locale, { ...DAY, timeZone: 'UTC' }).format(date);
}

/** In the browser's time zone. */
export function formatInstant(instant: string, locale: string): string {
  const date = new Date(instant);
  return Number.isNaN(date.getTime()) ? instant : formatOf(locale, MINUTE).format(date);
}

export function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

/** Reads a day in the locale's order, or with a four-digit year first. Without a year it is in this one. */
export function parseDay(typed: string, locale: string): string | undefined {
  const text = typed.normalize('NFKC').trim();
  if (!/^\d{1,4}([./\-年月 ]+\d{1,4}){1,2}[.日]?$/.test(text)) return undefined;
  const numbers = text.match(/\d+/g) ?? [];
  const names = Object.keys(DAY);
  const localOrder = formatOf(locale, DAY)
    .formatToParts()
    .map(({ type }) => String(type));
  const order = (numbers[0]?.length === 4 ? names : localOrder).filter(
    (name) => names.includes(name) && (name !== 'year' || numbers.length === 3),
  );
  const part = (name: string) => numbers[order.indexOf(name)]?.padStart(2, '0');
  const day = `${fullYear(part('year') ?? today().slice(0, 4))}-${part('month')}-${part('day')}`;
  const date = new Date(`${day}T00:00Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(day) ? day : undefined;
}

/** Reads a day and perhaps a time of day, in the browser's time zone. */
export function parseInstant(typed: string, locale: string): string | undefined {
  const [, dayText = typed, hour = '0', minute = '00'] = /^(.*?),?\s+(\d\d?):(\d\d)\s*$/.exec(typed) ?? [];
  const date = new Date(`${parseDay(dayText, locale)}T${hour.padStart(2, '0')}:${minute}`);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}

function fullYear(year: string): string {
  if (year.length !== 2) return year;
  return (Number(year) < CENTURY_TURN ? '20' : '19') + year;
}
