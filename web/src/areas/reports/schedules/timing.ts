export const FREQUENCIES = ['hourly', 'daily', 'weekly', 'monthly', 'quarterly', 'yearly', 'custom'] as const;
export const WEEKDAYS = ['1', '2', '3', '4', '5', '6', '0'];

/** A cron expression as people choose it. */
export interface Timing {
  readonly frequency: (typeof FREQUENCIES)[number];
  /** `06:30` */
  readonly time: string;
  /** As in cron, where 0 is Sunday. */
  readonly weekdays: readonly string[];
  /** 1 to 28, which every month has, or `L` for the last. */
  readonly day: string;
  readonly month: string;
  /** For `custom`. */
  readonly cronExpression: string;
}

const USUAL = { time: '06:00', weekdays: ['1'], day: '1', month: '1' };
const QUARTER_STARTS = '1,4,7,10';
const AT_ONE_TIME = /^([0-5]?\d) ([01]?\d|2[0-3]) (\*|L|[1-9]|1\d|2[0-8]) (\S+) (\S+)$/;

export function cronOf({ frequency, time, weekdays, day, month, cronExpression }: Timing): string {
  const [hour, minute] = time.split(':').map(Number);
  const at = `${minute} ${hour}`;
  return {
    hourly: '0 * * * *',
    daily: `${at} * * *`,
    weekly: `${at} * * ${weekdays.toSorted().join()}`,
    monthly: `${at} ${day} * *`,
    quarterly: `${at} ${day} ${QUARTER_STARTS} *`,
    yearly: `${at} ${day} ${month} *`,
    custom: cronExpression,
  }[frequency];
}

/** What no simple choice says is `custom`, and so stays as it was written. */
export function timingOf(cronExpression: string): Timing {
  return { ...USUAL, cronExpression, frequency: 'custom', ...choicesIn(cronExpression) };
}

function choicesIn(cron: string): Partial<Timing> | undefined {
  if (cron === '0 * * * *') return { frequency: 'hourly' };
  const [, minute = '', hour = '', day, month = '', week = ''] = AT_ONE_TIME.exec(cron) ?? [];
  const time = `${hour.padStart(2, '0')}:${minute.padStart(2, '0')}`;
  if (day === '*' && month === '*') {
    if (week === '*') return { frequency: 'daily', time };
    const days = week.replace(/^1-5$/, '1,2,3,4,5').split(',');
    const weekdays = WEEKDAYS.filter((weekday) => days.includes(weekday));
    return weekdays.length === days.length ? { frequency: 'weekly', time, weekdays } : undefined;
  }
  if (day === '*' || week !== '*') return undefined;
  if (month === '*') return { frequency: 'monthly', time, day };
  if (month === QUARTER_STARTS) return { frequency: 'quarterly', time, day };
  return /^([1-9]|1[0-2])$/.test(month) ? { frequency: 'yearly', time, day, month } : undefined;
}
