import { describe, expect, it } from 'vitest';
import { classNameOf, convertInput, fromPlain, JavaLocale, TimeZone, toText } from './index.js';

const timeZone = TimeZone.find('Europe/Vienna')!;
const environment = { locale: JavaLocale.parse('en-US'), timeZone };

describe('an input value takes its declared class', () => {
  it.each([
    ['java.lang.Integer', ' 42 ', '42'],
    ['java.lang.Integer', '42.0', '42'],
    ['java.lang.Long', '9007199254740993', '9007199254740993'],
    ['java.lang.Double', 5, '5.0'],
    ['java.lang.Float', '0.1', '0.1'],
    ['java.math.BigDecimal', '12.50', '12.50'],
    ['java.math.BigDecimal', 0.1, '0.1'],
    ['java.lang.Boolean', 'TRUE', 'true'],
    ['java.lang.String', 12.5, '12.5'],
    ['java.util.Date', '2026-07-01', 'Wed Jul 01 00:00:00 CEST 2026'],
    ['java.sql.Timestamp', '2026-03-09T22:30:05.000123Z', '2026-03-09 23:30:05.000123'],
    ['java.sql.Timestamp', '2026-03-09 22:30:05', '2026-03-09 22:30:05.0'],
    ['java.sql.Time', '08:15', '08:15:00'],
    ['java.time.LocalDateTime', '2026-03-09T23:30:00Z', '2026-03-10T00:30'],
    ['java.time.OffsetDateTime', '2026-03-09T23:30:00-03:00', '2026-03-09T23:30-03:00'],
    ['java.util.Locale', 'pt-BR', 'pt_BR'],
  ])('%s from %j', (className, raw, expected) => {
    const value = convertInput(raw, className, timeZone)!;
    expect([classNameOf(value), toText(value, environment)]).toEqual([className, expected]);
  });

  it('is null for an empty cell, unless it is a string', () => {
    expect(
      ['java.lang.Integer', 'java.util.Date', 'java.lang.String'].map((name) => convertInput('', name, timeZone)),
    ).toEqual([null, null, '']);
  });

  it.each([
    ['java.lang.Integer', 1.5, '"1.5" is not a valid java.lang.Integer'],
    ['java.lang.Integer', 2 ** 31, '"2147483648" is not a valid java.lang.Integer'],
    ['java.math.BigDecimal', '1,50', '"1,50" is not a valid java.math.BigDecimal'],
    ['java.util.Date', '2026-02-30', 'write it as ISO 8601'],
    ['java.util.Date', '03/09/2026', 'write it as ISO 8601'],
  ])('%s refuses %j', (className, raw, message) => {
    expect(() => convertInput(raw, className, timeZone)).toThrow(message);
  });

  it('is not counted against the limit on the work of an expression, however many rows there are', () => {
    const digits = '0'.repeat(40_000);
    for (let row = 0; row < 1300; row++)
      expect(convertInput(`${digits}${row}`, 'java.lang.Integer', timeZone)).toBe(row);
  });

  it('refuses data that contains itself', () => {
    const loop: unknown[] = [];
    loop.push(loop);
    expect(() => fromPlain(loop)).toThrow('nested more than 200 levels deep');
  });
});
