import type { TradeLine, TradeOrder } from '../../../api/v1/index.js';
import { allocate, Decimal, minorUnits, roundMoney, sum } from '../../decimal/index.js';
import { advance, STEPS, type Part } from '../parts/progress.js';

export type InvoiceStep = 'invoice' | 'credit';

/** A part on an invoice or a credit note. Its amounts are never negative. */
export interface Charge extends Part {
  readonly net: Decimal;
  readonly tax: Decimal;
}

/**
 * Prices parts, one to a line, as the difference between what is invoiced after them and what was before. So however
 * an order is split, its invoices less its credit notes add up to it, in net and in tax at each rate.
 */
export function chargeParts(order: TradeOrder, step: InvoiceStep, parts: readonly Part[]): Charge[] {
  const rates = new Set(parts.map(({ line }) => line.taxPercent));
  const charges = [...rates].flatMap((rate) => {
    const lines = order.lines.filter(({ taxPercent }) => taxPercent === rate);
    const atRate = parts.filter(({ line }) => line.taxPercent === rate);
    const isWhole =
      step === 'invoice' &&
      atRate.length === lines.length &&
      atRate.every(({ line, quantity }) => quantity.eq(line.quantity));
    return isWhole ? atRate.map(asOrdered) : chargeAtRate({ ...order, lines }, step, atRate, rate);
  });
  return charges.sort((one, other) => one.line.lineNo - other.line.lineNo);
}

/** The order with the charges' quantities and amounts counted in. */
export function withCharges(order: TradeOrder, step: InvoiceStep, charges: readonly Charge[]): TradeOrder {
  const { sign } = STEPS[step];
  const byLine = new Map(charges.map((charge) => [charge.line.lineNo, charge]));
  const lines = advance(order, step, charges).after.lines.map((line) => {
    const charge = byLine.get(line.lineNo);
    if (!charge) return line;
    const invoicedNet = charge.net.times(sign).plus(line.invoicedNet).toFixed();
    return { ...line, invoicedNet, invoicedTax: charge.tax.times(sign).plus(line.invoicedTax).toFixed() };
  });
  return { ...order, lines };
}

function asOrdered(part: Part): Charge {
  return { ...part, net: new Decimal(part.line.netAmount), tax: new Decimal(part.line.taxAmount) };
}

/** @param order Holds only the lines at this rate. */
function chargeAtRate(order: TradeOrder, step: InvoiceStep, parts: readonly Part[], rate: string): Charge[] {
  const { currencyCode, pricesIncludeTax, lines } = order;
  const { sign } = STEPS[step];
  // Rounding can point the wrong way only after an earlier document is cancelled. The next one then makes up for it.
  const change = (before: Decimal, after: Decimal) =>
    Decimal.max(roundMoney(after, currencyCode).minus(before).times(sign), 0);
  const invoiced = (line: TradeLine) => Decimal.add(line.invoicedNet, pricesIncludeTax ? line.invoicedTax : 0);

  const amounts = parts.map(({ line, quantity }) =>
    change(invoiced(line), priceOf(line, quantity.times(sign).plus(line.invoicedQuantity))),
  );
  const taxable = sum(amounts)
    .times(sign)
    .plus(sum(lines.map(invoiced)));
  const taxAfter = taxable.times(rate).div(pricesIncludeTax ? Decimal.add(100, rate) : 100);
  const taxDue = change(sum(lines.map(({ invoicedTax }) => invoicedTax)), taxAfter);
  const taxes = allocate(
    pricesIncludeTax ? Decimal.min(taxDue, sum(amounts)) : taxDue,
    amounts,
    minorUnits(currencyCode),
  );
  return parts.map((part, index) => {
    const [amount, tax] = [amounts[index]!, taxes[index]!];
    return { ...part, net: pricesIncludeTax ? amount.minus(tax) : amount, tax };
  });
}

function priceOf({ unitPrice, discountPercent }: TradeLine, quantity: Decimal): Decimal {
  return quantity.times(unitPrice).times(Decimal.sub(100, discountPercent)).div(100);
}
