import { describe, expect, it } from 'vitest';
import { dateReadings } from './dates.js';
import { numberReadings } from './numbers.js';

const distinct = (readings) => [...new Set(readings.values())];

describe('a number', () => {
  it.each([
    ['13,75', '13.75'],
    ['1.234,50', '1234.50'],
    ['1,234.50', '1234.50'],
    ['1 234,5', '1234.5'],
    ['1\u202f234\u202f567', '1234567'],
    ["1'234.50", '1234.50'],
    ['12,34,567.00', '1234567.00'],
    ['1.234.567', '1234567'],
    ['0,125', '0.125'],
    ['1234.567', '1234.567'],
    ['.5', '0.5'],
    ['+007', '7'],
    ['(5.00)', '-5.00'],
    ['5-', '-5'],
    ['\u22125', '-5'],
    ['-$5', '-5'],
    ['12,50 €', '12.50'],
    ['12,-', '12'],
    ['CHF 12.50', '12.50'],
    ['(R$ 1.234,50)', '-1234.50'],
    ['1.5E+03', '1500'],
    ['１２．５', '12.5'],
  ])('%s is %s', (written, expected) => expect(distinct(numberReadings(written))).toEqual([expected]));

  it('has two readings if its one mark is followed by three digits', () => {
    expect(Object.fromEntries(numberReadings('1.234'))).toEqual({ point: '1.234', comma: '1234' });
    expect(Object.fromEntries(numberReadings('1,234'))).toEqual({ point: '1234', comma: '1.234' });
  });

  it.each(['1,23,4', '1.2.3', '12 34', '1234 567', '10²', '½', '5%', '5 kg', '-', '.', '--5', '0x10', '1e999', '1$2'])(
    '%s is none',
    (written) => {
      expect(distinct(numberReadings(written))).toEqual([]);
    },
  );
});

describe('a date', () => {
  it.each([
    '2030-01-31',
    '2030/1/31',
    '20300131',
    '31.01.2030',
    '31. 1. 2030',
    '31.01.30',
    '31/01/2030',
    '1/31/2030',
    '1/31/30',
    '31-Jan-2030',
    '31-Jan-30',
    'January 31st, 2030',
    '31. Januar 2030',
    '2030年1月31日',
    'Thursday, January 31, 2030',
    '31 de enero de 2030',
    '31 janv. 2030',
    '31 stycznia 2030 r.',
    '31JAN2030',
  ])('%s is 31 January 2030', (written) => expect(distinct(dateReadings(written))).toEqual(['2030-01-31']));

  it.each(['2030-01-31 23:00:00', '2030-01-31T23:00', '1/31/2030 11:00 PM'])('%s keeps its time', (written) => {
    expect(distinct(dateReadings(written))).toEqual(['2030-01-31T23:00:00']);
  });

  it('has several readings if slashes hide the order', () => {
    expect(Object.fromEntries(dateReadings('01/02/2030'))).toEqual({ DMY: '2030-02-01', MDY: '2030-01-02' });
    expect(distinct(dateReadings('01/02/03'))).toHaveLength(3);
    expect(distinct(dateReadings('01.02.2030'))).toEqual(['2030-02-01']);
  });

  it.each(['2030-02-30', '2030-31-01', '31/31/2030', '47514', '31 Foo 2030', '1/2'])('%s is none', (written) => {
    expect(distinct(dateReadings(written))).toEqual([]);
  });
});
