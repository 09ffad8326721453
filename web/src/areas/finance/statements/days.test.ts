import { expect, it } from 'vitest';
import { usualPeriods } from './days.js';

it('reaches back over the turn of the year, and knows of leap days', () => {
  expect(usualPeriods('2028-01-15')).toMatchObject({
    'last-month': { from: '2027-12-01', to: '2027-12-31' },
    'last-quarter': { from: '2027-10-01', to: '2027-12-31' },
    'last-year': { from: '2027-01-01', to: '2027-12-31' },
  });
  expect(usualPeriods('2028-03-31')).toMatchObject({
    'last-month': { from: '2028-02-01', to: '2028-02-29' },
    'this-quarter': { from: '2028-01-01', to: '2028-03-31' },
  });
});
