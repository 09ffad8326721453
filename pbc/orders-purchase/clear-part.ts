import { Decimal, minorUnits, roundMoney, type Numeric } from '../../platform/decimal/index.js';
import { shareBetween } from '../../platform/decimal/share-between.js';
import { keptOf, type Part, type Step } from '../../platform/trade/index.js';

/** What a line has put on each side of the account for goods received and not invoiced, in the company's currency. */
export interface Clearing {
  readonly received: Numeric;
  readonly billed: Numeric;
}

export interface Conversion {
  readonly orderCurrency: string;
  readonly companyCurrency: string;
  toCompany(amount: Decimal): Decimal;
}

export const EFFECTS = {
  deliver: { own: 'received', other: 'billed', sign: 1 },
  return: { own: 'received', other: 'billed', sign: -1 },
  invoice: { own: 'billed', other: 'received', sign: 1 },
  credit: { own: 'billed', other: 'received', sign: -1 },
} as const;

/**
 * A part's stock value. As far as it closes the gap between the received and the billed quantity, it takes that gap's
 * value, so the account is clear whenever the two meet, whichever came first and however the exchange rate has moved.
 * The rest comes in at the order's price, or goes out at its side's average.
 */
export function clearPart(step: Step, { line, quantity }: Part, values: Clearing, conversion: Conversion): Decimal {
  const { own, other, sign } = EFFECTS[step];
  const quantities = { received: keptOf(line), billed: new Decimal(line.invoicedQuantity) };
  const share = (value: Decimal, part: Decimal, whole: Decimal) =>
    part.isZero() ? part : roundMoney(Decimal.max(value, 0).times(part).div(whole), conversion.companyCurrency);

  const gap = Decimal.max(quantities[other].minus(quantities[own]).times(sign), 0);
  const matched = Decimal.min(quantity, gap);
  const matchedValue = share(Decimal.sub(values[other], values[own]).times(sign), matched, gap);
  if (sign < 0) {
    const valueLeft = Decimal.sub(values[own], matchedValue);
    return matchedValue.plus(share(valueLeft, quantity.minus(matched), quantities[own].minus(matched)));
  }
  const rest = { from: quantities[own].plus(matched), to: quantities[own].plus(quantity), of: line.quantity };
  const price = shareBetween(line.netAmount, rest, minorUnits(conversion.orderCurrency));
  return matchedValue.plus(roundMoney(conversion.toCompany(price), conversion.companyCurrency));
}
