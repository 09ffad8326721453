import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Decimal } from '../../platform/decimal/index.js';
import { confirmedOrder } from '../../platform/trade/fixtures/order.js';
import { advance, keptOf, toDeliver } from '../../platform/trade/parts/progress.js';
import { clearPart, EFFECTS } from './clear-part.js';

const LIMITS = {
  deliver: toDeliver,
  return: keptOf,
  invoice: (line) => Decimal.sub(line.quantity, line.returnedQuantity).minus(line.invoicedQuantity),
  credit: (line) => line.invoicedQuantity,
};

const move = fc.record({
  step: fc.constantFrom('deliver', 'return', 'invoice', 'credit'),
  wanted: fc.integer({ min: 1, max: 4 }),
  rate: fc.constantFrom('0.91', '1.07', '1.333'),
});

it('leaves no value between received and billed whenever their quantities meet, at any rates', () => {
  const property = fc.property(fc.array(move, { minLength: 6, maxLength: 14 }), (moves) => {
    let order = confirmedOrder([{ quantity: '7', unitPrice: '3.33', discountPercent: '4' }]);
    const values = { received: new Decimal(0), billed: new Decimal(0) };
    for (const { step, wanted, rate } of moves) {
      const part = { line: order.lines[0]!, quantity: Decimal.min(wanted, LIMITS[step](order.lines[0]!)) };
      if (part.quantity.lte(0)) continue;
      const conversion = { orderCurrency: 'EUR', companyCurrency: 'USD', toCompany: (amount) => amount.times(rate) };
      const { own, sign } = EFFECTS[step];
      values[own] = clearPart(step, part, values, conversion).times(sign).plus(values[own]);
      order = advance(order, step, [part]).after;
      const line = order.lines[0]!;
      if (keptOf(line).eq(line.invoicedQuantity)) expect(values.received.toFixed()).toBe(values.billed.toFixed());
      if (keptOf(line).isZero()) expect(values.received.toFixed()).toBe('0');
    }
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});
