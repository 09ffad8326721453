import { expect, it } from 'vitest';
import { BigDecimal, JavaDate, JavaDouble, JavaLocale, TimeZone, valueFormatter } from '../index.js';

const day = new JavaDate(Date.UTC(2026, 2, 9, 23, 30, 5));

it.each([
  [new JavaDouble(1e7), undefined, 'de-DE', '1.0E7'],
  [BigDecimal.parse('1234.50'), ' ', 'de-DE', '1234.50'],
  [BigDecimal.parse('-1234.565'), '#,##0.00;(#,##0.00)', 'de-DE', '(1.234,56)'],
  [9007199254740993n, '¤#,##0', 'en-GB', '£9,007,199,254,740,993'],
  ['12', '#,##0.00', 'en-US', '12'],
  [day, undefined, 'en-US', '3/10/26, 12:30 AM'],
  [day, 'long,hide', 'de-DE', '10. März 2026'],
  [day, 'hide,default', 'en-US', '12:30:05 AM'],
  [day, 'EEEEE dd MMMMM yyyy', 'es-ES', 'martes 10 marzo 2026'],
])('a text field prints %s with the pattern %j in %s as %j', (value, pattern, locale, expected) => {
  expect(valueFormatter(pattern, JavaLocale.parse(locale), TimeZone.find('Europe/Vienna')!)(value)).toBe(expected);
});
