import i18next from 'i18next';
import { formatLocale } from '../../../i18n/language.js';
import type { Schema } from '../../../metadata/schema.js';
import { FREQUENCIES, timingOf, WEEKDAYS, type Timing } from './timing.js';

/** What each frequency asks for. */
const ASKED: Record<Timing['frequency'], (keyof Timing)[]> = {
  hourly: [],
  daily: ['time'],
  weekly: ['time', 'weekdays'],
  monthly: ['time', 'day'],
  quarterly: ['time', 'day'],
  yearly: ['time', 'day', 'month'],
  custom: ['cronExpression'],
};

const upTo = (count: number) => Array.from({ length: count }, (_, index) => String(index + 1));
const QUARTER_HOURS = Array.from({ length: 96 }, (_, index) =>
  new Date(index * 15 * 60_000).toISOString().slice(11, 16),
);

const spell = (moment: number, options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(formatLocale(), { ...options, timeZone: 'UTC' }).format(moment);
const timeName = (time: string) => spell(Date.parse(`2023-01-01T${time}Z`), { timeStyle: 'short' });
// The year 2023 began on a Sunday.
const weekdayName = (weekday: string) => spell(Date.UTC(2023, 0, 1 + Number(weekday)), { weekday: 'long' });
const monthName = (month: string) => spell(Date.UTC(2023, Number(month) - 1), { month: 'long' });
const dayName = (day: string) =>
  day === 'L' ? i18next.t('reports.timing.last-day') : i18next.t('reports.timing.nth-day', { day });

/** "Every Monday and Friday at 6:00 AM" */
export function describeCron(cron: string): string {
  const { frequency, time, weekdays, day, month } = timingOf(cron);
  return i18next.t(`reports.timing.${frequency}`, {
    cron,
    time: timeName(time),
    weekdays: new Intl.ListFormat(formatLocale()).format(weekdays.map(weekdayName)),
    day: dayName(day),
    month: monthName(month),
  });
}

/** The fields that choose a timing, as far as its frequency needs them. */
export function timingFields({ frequency, time }: Timing): Record<string, Schema> {
  const { t } = i18next;
  const choice = (title: string, values: readonly string[], nameOf: (value: string) => string): Schema => ({
    type: 'string',
    title,
    oneOf: values.map((value) => ({ const: value, title: nameOf(value) })),
  });
  const fields: Record<keyof Timing, Schema> = {
    frequency: choice(t('reports.timing.frequency'), FREQUENCIES, (value) => t(`reports.frequency.${value}`)),
    time: choice(t('reports.timing.time'), [...new Set([...QUARTER_HOURS, time])].sort(), timeName),
    weekdays: { type: 'array', title: t('reports.timing.weekdays'), items: choice('', WEEKDAYS, weekdayName) },
    day: choice(t('reports.timing.day'), [...upTo(28), 'L'], dayName),
    month: choice(t('reports.timing.month'), upTo(12), monthName),
    cronExpression: { type: 'string', title: t('reports.timing.cron'), description: t('reports.timing.cron.hint') },
  };
  return Object.fromEntries(['frequency' as const, ...ASKED[frequency]].map((name) => [name, fields[name]]));
}
