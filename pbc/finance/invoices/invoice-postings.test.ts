import fc from 'fast-check';
import { expect, it } from 'vitest';
import { documentTotals, minorUnits } from '../../../platform/decimal/index.js';
import { imbalanceOf } from '../journal/postings.js';
import { invoicePostings } from './invoice-postings.js';
import { KIND_NAMES } from './kinds.js';

const AT_PAR = { foreignUnits: '1', companyUnits: '1' };

function postingsFor(kind, lines, { currencyCode = 'USD', companyCurrency = 'USD', exchangeRate = AT_PAR } = {}) {
  const complete = lines.map((line) => ({ quantity: '1', accountCode: null, receivedValue: null, ...line }));
  const totals = documentTotals({ currencyCode, lines: complete });
  return invoicePostings({ ...totals, kind, exchangeRate, companyCurrency } as never);
}

const spelt = (postings) =>
  postings.filter(({ amount }) => !amount.isZero()).map(({ role, amount }) => `${role} ${amount}`);

it('clears goods at the value they were received with, and books the rest as a price difference', () => {
  const goods = [{ unitPrice: '104', taxPercent: '10', receivedValue: '100' }];
  expect(spelt(postingsFor('BILL', goods))).toEqual([
    'RECEIVED_NOT_INVOICED 100',
    'PRICE_DIFFERENCES 4',
    'INPUT_TAX 10.4',
    'PAYABLES -114.4',
  ]);
  expect(spelt(postingsFor('SUPPLIER_CREDIT_NOTE', goods))).toEqual([
    'PAYABLES 114.4',
    'RECEIVED_NOT_INVOICED -100',
    'PRICE_DIFFERENCES -4',
    'INPUT_TAX -10.4',
  ]);
});

it("balances in whole minor units of the company's currency, whatever the currencies and the rate", () => {
  const amount = fc.integer({ min: 0, max: 10_000_000 }).map((thousandths) => String(thousandths / 1000));
  const line = fc.record({
    unitPrice: amount,
    taxPercent: fc.constantFrom('0', '5', '7.7', '19'),
    accountCode: fc.constantFrom(null, '4800', '6200'),
  });
  const currency = fc.constantFrom('USD', 'JPY', 'KWD');
  const units = fc.integer({ min: 1, max: 50_000 }).map(String);
  const exchangeRate = fc.record({ foreignUnits: units, companyUnits: units });
  const terms = fc.record({ currencyCode: currency, companyCurrency: currency, exchangeRate });
  fc.assert(
    fc.property(fc.constantFrom(...KIND_NAMES), fc.array(line, { minLength: 1 }), terms, (kind, lines, given) => {
      const postings = postingsFor(kind, lines, given);
      expect(imbalanceOf(postings).isZero()).toBe(true);
      const places = Math.max(...postings.map((posting) => posting.amount.decimalPlaces()));
      expect(places).toBeLessThanOrEqual(minorUnits(given.companyCurrency));
    }),
    { seed: 6, numRuns: 100 },
  );
});
