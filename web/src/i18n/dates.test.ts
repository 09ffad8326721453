import { expect, it } from 'vitest';
import { formatDay, formatInstant, parseDay, parseInstant, today } from './dates.js';

it.each([
  ['de', '1.2.2030', '2030-02-01'],
  ['de', '01.02.30', '2030-02-01'],
  ['en-US', '1/2/2030', '2030-01-02'],
  ['en-GB', '1/2/2030', '2030-02-01'],
  ['zh-CN', '2030年2月1日', '2030-02-01'],
  ['de', '2030-02-01', '2030-02-01'],
  ['de', '24.12.', `${today().slice(0, 4)}-12-24`],
  ['de', '31.02.2030', undefined],
  ['en-US', '31/12/2030', undefined],
  ['de', '1.2.203', undefined],
  ['de', 'morgen', undefined],
])('reads the %s day %j as %s', (locale, typed, day) => {
  expect(parseDay(typed, locale)).toBe(day);
});

it.each([
  ['de', '31.01.2030'],
  ['en-US', '01/31/2030'],
  ['zh-CN', '2030/01/31'],
])('shows a day and a moment in %s, and reads them back', (locale, shown) => {
  expect(formatDay('2030-01-31', locale)).toBe(shown);
  expect(parseDay(shown, locale)).toBe('2030-01-31');
  expect(parseInstant(formatInstant('2030-01-31T23:05:00Z', locale), locale)).toBe('2030-01-31T23:05:00.000Z');
});
