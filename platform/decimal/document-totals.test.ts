import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allocate, Decimal, documentTotals, isCurrency, sum, toMoney, toPrice, toQuantity } from './index.js';

const line = (unitPrice, taxPercent, more = {}) => ({ quantity: 1, unitPrice, taxPercent, ...more });
const totalOf = (lines, more = {}) => documentTotals({ currencyCode: 'EUR', lines, ...more });

describe("a document's totals", () => {
  it('round a line once, after its discount', () => {
    const totals = totalOf([line('348.35', 22, { quantity: 16, discountPercent: 4 })]);
    expect(totals).toMatchObject({ netTotal: '5350.66', taxTotal: '1177.15', total: '6527.81' });
  });

  it('take tax on the sum per rate, however the rate is spelled', () => {
    const totals = totalOf([line('0.99', 19), line('0.99', '19.0'), line('10', 7), line('0.99', '19')]);
    expect(totals.taxes).toEqual([
      { taxPercent: '7', netAmount: '10.00', taxAmount: '0.70', grossAmount: '10.70' },
      { taxPercent: '19', netAmount: '2.97', taxAmount: '0.56', grossAmount: '3.53' },
    ]);
    expect(totals.lines.map(({ taxAmount }) => taxAmount)).toEqual(['0.18', '0.19', '0.70', '0.19']);
  });

  it('keep the quoted total where prices include tax', () => {
    const totals = totalOf([line(90, 5), line(55, 5)], { pricesIncludeTax: true });
    expect(totals).toMatchObject({ netTotal: '138.10', taxTotal: '6.90', total: '145.00' });
    expect(totals.lines.map(({ netAmount }) => netAmount)).toEqual(['85.72', '52.38']);
  });

  it.each([
    ['JPY', '111'],
    ['EUR', '110.55'],
    ['KWD', '110.550'],
  ])('have the places of %s', (currencyCode, expected) => {
    expect(totalOf([line('100.5', 10)], { currencyCode }).total).toBe(expected);
  });

  it('add up in every column, and are mirrored by a credit note', () => {
    const scaled = (max, places) => fc.integer({ min: 0, max }).map((value) => new Decimal(`${value}e-${places}`));
    const anyLine = fc.record({
      quantity: scaled(1e6, 3),
      unitPrice: scaled(1e7, 4),
      discountPercent: scaled(1000, 1),
      taxPercent: fc.constantFrom(0, 7, '8.875', 19),
    });
    const property = fc.property(fc.array(anyLine, { maxLength: 30 }), fc.boolean(), (lines, pricesIncludeTax) => {
      const totals = totalOf(lines, { pricesIncludeTax });
      for (const parts of [totals.lines, totals.taxes]) {
        const sums = ['netAmount', 'taxAmount', 'grossAmount'].map((name) =>
          sum(parts.map((part) => part[name])).toFixed(2),
        );
        expect(sums).toEqual([totals.netTotal, totals.taxTotal, totals.total]);
      }
      const credit = totalOf(
        lines.map((one) => ({ ...one, quantity: one.quantity.neg() })),
        { pricesIncludeTax },
      );
      expect(credit.lines.map(({ taxAmount }) => toMoney(Decimal.sub(0, taxAmount), 'EUR'))).toEqual(
        totals.lines.map(({ taxAmount }) => taxAmount),
      );
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });
});

it('rounds halves away from zero, and never shows minus zero', () => {
  expect(['1.005', '-1.005', '-0.004'].map((amount) => toMoney(amount, 'USD'))).toEqual(['1.01', '-1.01', '0.00']);
  expect(['0.0000005', '-0.0000004', '1e21'].map(toQuantity)).toEqual(['0.000001', '0', '1000000000000000000000']);
  expect(['5', '0.01250'].map((price) => toPrice(price, 'USD'))).toEqual(['5.00', '0.0125']);
});

it('follows ISO 4217 where cash customs differ', () => {
  expect(['IQD', 'COP', 'ISK'].map((currency) => toMoney(1, currency))).toEqual(['1.000', '1.00', '1']);
  expect(['CNY', 'ABC', 'eur'].map(isCurrency)).toEqual([true, false, false]);
});

it('splits an amount without losing a cent', () => {
  expect(allocate('100', [1, 1, 1], 2).map(String)).toEqual(['33.34', '33.33', '33.33']);
  expect(allocate('0.05', [0, 3, 7], 2).map(String)).toEqual(['0', '0.01', '0.04']);
  expect(allocate('1', [0, 0], 2).map(String)).toEqual(['0.5', '0.5']);
});
