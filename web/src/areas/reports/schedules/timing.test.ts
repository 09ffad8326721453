import { expect, it } from 'vitest';
import { cronOf, timingOf } from './timing.js';

it.each([
  ['0 * * * *', { frequency: 'hourly' }],
  ['30 6 * * *', { frequency: 'daily', time: '06:30' }],
  ['0 18 * * 0,1,5', { frequency: 'weekly', time: '18:00', weekdays: ['1', '5', '0'] }],
  ['5 0 L * *', { frequency: 'monthly', time: '00:05', day: 'L' }],
  ['0 7 10 1,4,7,10 *', { frequency: 'quarterly', day: '10' }],
  ['0 7 28 12 *', { frequency: 'yearly', day: '28', month: '12' }],
])('shows %s as choices, and writes it back the same', (cron, choices) => {
  expect(timingOf(cron)).toMatchObject(choices);
  expect(cronOf({ ...timingOf(cron), cronExpression: '' })).toBe(cron);
});

it.each(['*/5 * * * *', '0 6 31 * *', '0 6 1 * 1', '0 6 * 3 *', '0 6 * * MON', '0 6 1 2,8 *', '0 0 6 ? * 2', '@daily'])(
  'leaves %s as it was written, since no choice says it',
  (cron) => {
    expect([timingOf(cron).frequency, cronOf(timingOf(cron))]).toEqual(['custom', cron]);
  },
);
