import cron, { type ParsedFields } from 'node-cron';
import { invalidFields } from '../../http/index.js';

/** A cron expression as wall-clock times, in no particular time zone. */
export interface CronRule {
  /** Each in rising order. */
  readonly hours: readonly number[];
  readonly minutes: readonly number[];
  readonly seconds: readonly number[];
  /** Left out if every year counts. */
  readonly years?: readonly number[];
  /** @param day Midnight of the day, as if the wall clock showed UTC. */
  includesDay(day: Date): boolean;
}

type Fields = [second: string, minute: string, hour: string, day: string, month: string, weekday: string];

const NICKNAMES: Readonly<Record<string, string>> = {
  '@YEARLY': '0 0 1 1 *',
  '@ANNUALLY': '0 0 1 1 *',
  '@MONTHLY': '0 0 1 * *',
  '@WEEKLY': '0 0 * * 0',
  '@DAILY': '0 0 * * *',
  '@MIDNIGHT': '0 0 * * *',
  '@HOURLY': '0 * * * *',
};

/** In the order of `Fields`, under node-cron's keys. */
const FIELDS = [
  { key: 'second', label: 'second', last: 59 },
  { key: 'minute', label: 'minute', last: 59 },
  { key: 'hour', label: 'hour', last: 23 },
  { key: 'dayOfMonth', label: 'day of the month', last: 31 },
  { key: 'month', label: 'month', last: 12 },
  { key: 'dayOfWeek', label: 'day of the week', last: 6 },
] as const;

const YEARS = { first: 1970, last: 2199 };
const YEAR_ITEM = /^(?:\*|(\d{4})(?:-(\d{4}))?)(?:\/([1-9]\d?))?$/;

/** Reads five-field cron, or Quartz's six or seven fields. @throws ValidationError naming the wrong field. */
export function readCron(expression: string): CronRule {
  const text = expression.trim().toUpperCase();
  const words = (NICKNAMES[text] ?? text).split(/\s+/);
  if (words.length < 5 || words.length > 7) {
    throw refusal(`must have 5 fields (cron), or 6 or 7 (Quartz), not ${words.length}`);
  }
  const isQuartz = words.length > 5;
  const written = (isQuartz ? words.slice(0, 6) : ['0', ...words]) as Fields;
  const fields = (isQuartz ? fromQuartz(written) : written).map(closeSteps) as Fields;
  const { hour, minute, second, month } = parse(fields, written);
  const years = readYears(words[6] ?? '*');
  const matchers = dayPatterns(fields).map(toMatcher);
  return {
    hours: rising(hour),
    minutes: rising(minute),
    seconds: rising(second),
    years,
    includesDay: (day) =>
      (years?.includes(day.getUTCFullYear()) ?? true) &&
      month.includes(day.getUTCMonth() + 1) &&
      matchers.some((matches) => matches(day)),
  };
}

/** Quartz counts the week from Sunday as 1, where cron has it as 0. */
function fromQuartz([second, minute, hour, day, month, weekday]: Fields): Fields {
  if (!isAny(day) && !isAny(weekday)) throw refusal("in Quartz's form, the day of the month or of the week must be ?");
  const shifted = weekday.replace(/^L$/, '7').replace(/(?<![/#\d])\d+/g, (number) => {
    if (/^0?[1-7]$/.test(number)) return String(Number(number) - 1);
    throw refusal(`in Quartz's form, the day of the week is 1 (Sunday) to 7 or a name, not '${number}'`);
  });
  return [second, minute, hour, day, month, shifted];
}

/** node-cron takes `0/15` only as `0-59/15`. */
function closeSteps(field: string, index: number): string {
  return field.replace(/(^|,)\//g, '$1*/').replace(/(^|,)(\w+)\//g, `$1$2-${FIELDS[index]?.last}/`);
}

function parse(fields: Fields, written: Fields): ParsedFields {
  for (const [index, { key, label }] of FIELDS.entries()) {
    const field = fields[index] ?? '';
    const alone = FIELDS.map((other) => (other.key === key ? field : '*')).join(' ');
    // node-cron spells a range out before it checks it, however long.
    if (/\d{3}/.test(field) || !cron.validate(alone)) throw refusal(`'${written[index]}' is not a valid ${label}`);
  }
  return cron.parse(fields.with(3, '*').join(' '));
}

/** Cron runs on either kind of day if both are given, where node-cron asks for both at once. */
function dayPatterns([, , , day, , weekday]: Fields): string[] {
  const namesBoth = [day, weekday].every((field) => !/^[*?]/.test(field));
  return namesBoth ? [`0 0 ${day} * *`, `0 0 * * ${weekday}`] : [`0 0 ${day} * ${weekday}`];
}

function toMatcher(pattern: string): (day: Date) => boolean {
  const task = cron.createTask(pattern, () => undefined, { timezone: 'UTC' });
  // Never started, and taken out of node-cron's list of tasks: only its calendar is used.
  void task.destroy();
  return (day) => task.match(day);
}

function readYears(field: string): number[] | undefined {
  if (field === '*') return undefined;
  return field.split(',').flatMap((item) => {
    const [match, from, to, step] = YEAR_ITEM.exec(item) ?? [];
    const first = Number(from ?? YEARS.first);
    const last = Number(to ?? (step ? YEARS.last : (from ?? YEARS.last)));
    if (!match || first < YEARS.first || last > YEARS.last || first > last) {
      throw refusal(`'${field}' is not a valid year from ${YEARS.first} to ${YEARS.last}`);
    }
    const span = Array.from({ length: last - first + 1 }, (_year, index) => first + index);
    return span.filter((year) => (year - first) % Number(step ?? 1) === 0);
  });
}

const isAny = (field: string) => ['*', '?', '1/1'].includes(field);
const rising = (values: number[]) => [...new Set(values)].sort((left, right) => left - right);
const refusal = (message: string) => invalidFields([{ field: 'cronExpression', message }]);
