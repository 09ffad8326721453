const MONTHS_IN = { month: 1, quarter: 3, year: 12 };
const DAYS_FROM_TODAY = { yesterday: -1, today: 0, tomorrow: 1 };
const PERIODS_AHEAD = { last: -1, this: 0, next: 1 };

// In a query string, an unescaped + arrives as a space.
const RELATIVE =
  /^(?:(?<day>today|yesterday|tomorrow)|(?<edge>start|end)of(?<which>last|this|next)?(?<period>week|month|quarter|year))(?<shift>[-+ ]\d{1,3})?$/;

interface Parts {
  day?: keyof typeof DAYS_FROM_TODAY;
  edge?: 'start' | 'end';
  which?: keyof typeof PERIODS_AHEAD;
  period?: keyof typeof MONTHS_IN | 'week';
  shift?: string;
}

/**
 * The day that `today-7`, `startOfLastMonth` or `endOfQuarter+1` stands for. A shift counts days, or else the period
 * named. Weeks start on Monday.
 */
export function relativeDay(text: string, today: string): string | undefined {
  const parts: Parts | undefined = RELATIVE.exec(text.toLowerCase())?.groups;
  if (!parts) return undefined;
  const { day = 'today', edge, which = 'this', period, shift = 0 } = parts;
  const now = new Date(today);
  if (!period) return addDays(now, DAYS_FROM_TODAY[day] + Number(shift));
  const ahead = PERIODS_AHEAD[which] + Number(shift);
  return edge === 'start' ? addDays(startOf(period, now, ahead), 0) : addDays(startOf(period, now, ahead + 1), -1);
}

function startOf(period: NonNullable<Parts['period']>, now: Date, ahead: number): Date {
  if (period === 'week') return new Date(addDays(now, 7 * ahead - ((now.getUTCDay() + 6) % 7)));
  const months = MONTHS_IN[period];
  return new Date(Date.UTC(now.getUTCFullYear(), (Math.floor(now.getUTCMonth() / months) + ahead) * months));
}

function addDays(day: Date, count: number): string {
  return new Date(day.getTime() + count * 24 * 3600 * 1000).toISOString().slice(0, 10);
}

/** The day on which a moment falls in a time zone. */
export function dayIn(timeZone: string, moment: Date): string {
  const format = new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  const { year, month, day } = Object.fromEntries(format.formatToParts(moment).map(({ type, value }) => [type, value]));
  return `${year}-${month}-${day}`;
}
