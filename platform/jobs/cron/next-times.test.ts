import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nextTimes } from './next-times.js';

const next = (cronExpression, after, count = 3, timeZone = 'UTC') =>
  nextTimes({ cronExpression, timeZone }, new Date(after), count).map((time) => time.toISOString().slice(0, 19));

describe('from Tuesday, 1 January 2030', () => {
  it.each([
    ['*/20 * * * *', ['2030-01-01T00:20:00', '2030-01-01T00:40:00', '2030-01-01T01:00:00']],
    ['0/25 * * * * ?', ['2030-01-01T00:00:25', '2030-01-01T00:00:50', '2030-01-01T00:01:00']],
    ['0 5/30 1 1/1 * ? *', ['2030-01-01T01:05:00', '2030-01-01T01:35:00', '2030-01-02T01:05:00']],
    ['0 9 * * 1', ['2030-01-07T09:00:00']],
    ['0 9 * * 7', ['2030-01-06T09:00:00']],
    ['0 0 9 ? * 1', ['2030-01-06T09:00:00']],
    [
      '0 0 9 ? * 6-2',
      [
        '2030-01-04T09:00:00',
        '2030-01-05T09:00:00',
        '2030-01-06T09:00:00',
        '2030-01-07T09:00:00',
        '2030-01-11T09:00:00',
      ],
    ],
    [' 0  0 9 ? feb mon-fri ', ['2030-02-01T09:00:00', '2030-02-04T09:00:00']],
    ['0 0 0 L * ?', ['2030-01-31T00:00:00', '2030-02-28T00:00:00']],
    ['0 0 0 L-2 * ?', ['2030-01-29T00:00:00', '2030-02-26T00:00:00']],
    ['0 0 0 LW 3 ?', ['2030-03-29T00:00:00']],
    ['0 0 0 5W * ?', ['2030-01-04T00:00:00']],
    ['0 0 0 ? * 6L', ['2030-01-25T00:00:00']],
    ['0 0 0 ? * L', ['2030-01-05T00:00:00']],
    ['0 0 * * FRIL', ['2030-01-25T00:00:00']],
    ['0 0 * * FRI#3', ['2030-01-18T00:00:00']],
    ['0 0 0 ? * 6#3', ['2030-01-18T00:00:00']],
    ['0 0 0 29 2 ?', ['2032-02-29T00:00:00', '2036-02-29T00:00:00']],
    ['0 0 0 1 6 ? 2031/2', ['2031-06-01T00:00:00', '2033-06-01T00:00:00']],
    ['0 0 3 * FRI', ['2030-01-03T00:00:00', '2030-01-04T00:00:00', '2030-01-11T00:00:00']],
    ['@monthly', ['2030-02-01T00:00:00']],
  ])('%s runs at %j', (expression, times) => {
    expect(next(expression, '2030-01-01T00:00:00Z', times.length)).toEqual(times);
  });

  it('ends with its last year, and never meets a day that does not exist', () => {
    expect(next('0 0 0 1 6 ? 2029-2030', '2030-01-01T00:00:00Z')).toEqual(['2030-06-01T00:00:00']);
    expect(next('0 0 30 2 *', '2030-01-01T00:00:00Z')).toEqual([]);
  });

  it("goes by the zone's day and clock", () => {
    expect(next('0 2 * * WED', '2030-01-01T00:00:00Z', 1, 'Asia/Kolkata')).toEqual(['2030-01-01T20:30:00']);
    expect(next('0 22 31 * *', '2030-01-01T00:00:00Z', 1, 'America/Bogota')).toEqual(['2030-01-01T03:00:00']);
  });
});

describe('when the clocks change in Berlin', () => {
  const berlin = (expression, after, count = 3) => next(expression, after, count, 'Europe/Berlin');

  it('runs a skipped 02:30 once, at 03:30', () => {
    expect(berlin('30 2 * * *', '2030-03-30T00:00:00Z')).toEqual([
      '2030-03-30T01:30:00',
      '2030-03-31T01:30:00',
      '2030-04-01T00:30:00',
    ]);
  });

  it('runs a repeated 02:30 once, the first time', () => {
    expect(berlin('30 2 * * *', '2030-10-26T00:00:00Z')).toEqual([
      '2030-10-26T00:30:00',
      '2030-10-27T00:30:00',
      '2030-10-28T01:30:00',
    ]);
  });

  it('keeps the pace of a rule for every hour', () => {
    const starts = fc.constantFrom('2030-03-30T22:00:00Z', '2030-10-26T22:00:00Z').map(Date.parse);
    const property = fc.property(starts, fc.nat(6 * 3_600_000), (start, later) => {
      const [time] = nextTimes(
        { cronExpression: '*/15 * * * *', timeZone: 'Europe/Berlin' },
        new Date(start + later),
        1,
      );
      expect(time.getTime()).toBe(start + (Math.floor(later / 900_000) + 1) * 900_000);
    });
    fc.assert(property, { seed: 1 });
  });
});

it.each([
  ['* * * *', 'must have 5 fields (cron), or 6 or 7 (Quartz), not 4'],
  ['60 * * * *', "'60' is not a valid minute"],
  ['*/0 * * * *', "'*/0' is not a valid minute"],
  ['0 1-999999999 * * *', "'1-999999999' is not a valid hour"],
  ['0 0 * SMARCH *', "'SMARCH' is not a valid month"],
  ['0 0 0 ? * 0', "the day of the week is 1 (Sunday) to 7 or a name, not '0'"],
  ['0 0 0 1 * MON', 'the day of the month or of the week must be ?'],
  ['0 0 0 1 * ? 30', "'30' is not a valid year"],
])('refuses %s', (expression, message) => {
  expect(() => next(expression, 0)).toThrow(message);
});
