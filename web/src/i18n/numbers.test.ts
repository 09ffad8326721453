import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatDecimal, formatMoney, parseDecimal } from './numbers.js';

it.each([
  ['de', '1.234,50', '1234.50'],
  ['de', '1234,5', '1234.5'],
  ['de', '1.234', '1234'],
  ['de', ' -,5 ', '-0.5'],
  ['de-CH', "1'234.50", '1234.50'],
  ['en', '1,234.50', '1234.50'],
  ['en', '007', '7'],
  ['en', '-0.00', '0.00'],
  ['en-IN', '12,34,567.8', '1234567.8'],
  ['zh-CN', '１２３４。５', '1234.5'],
])('reads the %s number %j as %s', (locale, typed, decimal) => {
  expect(parseDecimal(typed, locale)).toBe(decimal);
});

it.each([
  ['de', '1.5'],
  ['de', '0.125'],
  ['de', '1,234.50'],
  ['en', '1,5'],
  ['en', '1.234,50'],
  ['en', '1e3'],
  ['en', '-'],
  ['en', '12 kg'],
])('does not guess at the %s text %j', (locale, typed) => {
  expect(parseDecimal(typed, locale)).toBeUndefined();
});

it('shows money with every digit, and at least the places of its currency', () => {
  expect(formatMoney('123456789012345.123456', 'de')).toBe('123.456.789.012.345,123456');
  expect(formatMoney('1234.5', 'de', 'EUR')).toBe('1.234,50\u00a0€');
  expect(formatMoney('1234', 'en', 'JPY')).toBe('¥1,234');
});

it('reads back whatever it shows', () => {
  const decimals = fc.stringMatching(/^-?[1-9]\d{0,14}(\.\d{0,5}[1-9])?$/);
  const locales = fc.constantFrom('en', 'en-IN', 'en-ZA', 'de', 'de-AT', 'de-CH', 'zh-CN');
  const readsBack = fc.property(
    decimals,
    locales,
    (decimal, locale) => parseDecimal(formatDecimal(decimal, locale), locale) === decimal,
  );
  fc.assert(readsBack, { seed: 1, numRuns: 500 });
});
