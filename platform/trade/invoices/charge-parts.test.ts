import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Decimal, sum } from '../../decimal/index.js';
import { confirmedOrder } from '../fixtures/order.js';
import { chargeParts, withCharges } from './charge-parts.js';

const cents = fc.integer({ min: 0, max: 50_000 }).map((count) => Decimal.div(count, 1000).toFixed());
const line = fc.record({
  quantity: fc.integer({ min: 1, max: 9 }).map(String),
  unitPrice: cents,
  discountPercent: fc.constantFrom('0', '4', '33.33'),
  taxPercent: fc.constantFrom('0', '7.7', '19'),
});
const pricing = fc.record({ currencyCode: fc.constantFrom('USD', 'JPY', 'KWD'), pricesIncludeTax: fc.boolean() });
const document = fc.record({
  step: fc.constantFrom('invoice', 'invoice', 'credit'),
  quantities: fc.array(fc.constantFrom('0', '0.5', '1', '3'), { minLength: 4, maxLength: 4 }),
});

it('makes invoices less credit notes add up to the order, however it is split', () => {
  const lines = fc.array(line, { minLength: 1, maxLength: 4 });
  const property = fc.property(lines, pricing, fc.array(document, { maxLength: 8 }), (given, options, documents) => {
    let order = confirmedOrder(given, options);
    const posted = [];
    for (const { step, quantities } of [...documents, { step: 'invoice' as const, quantities: Array(4).fill('9') }]) {
      const left = (each) =>
        step === 'credit' ? each.invoicedQuantity : Decimal.sub(each.quantity, each.invoicedQuantity);
      const parts = order.lines
        .map((each, index) => ({ line: each, quantity: Decimal.min(quantities[index], left(each)) }))
        .filter(({ quantity }) => quantity.gt(0));
      const charges = chargeParts(order, step, parts);
      expect(charges.filter(({ net, tax }) => net.lt(0) || tax.lt(0))).toEqual([]);
      const sign = step === 'credit' ? -1 : 1;
      posted.push(...charges.map(({ net, tax }) => ({ net: net.times(sign), tax: tax.times(sign) })));
      order = withCharges(order, step, charges);
    }
    expect(sum(posted.map(({ net }) => net)).toFixed()).toBe(new Decimal(order.netTotal).toFixed());
    expect(sum(posted.map(({ tax }) => tax)).toFixed()).toBe(new Decimal(order.taxTotal).toFixed());
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});
