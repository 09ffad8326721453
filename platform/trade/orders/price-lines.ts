import { message, type PricedLine, type TradeLine } from '../../../api/v1/index.js';
import { Decimal, documentTotals, toPrice, toQuantity, type DocumentTotals } from '../../decimal/index.js';
import { invalidFields } from '../../http/index.js';
import type { NewOrderLine } from './order-shapes.js';

export type PricedOrderLine = Omit<TradeLine, 'id' | `${'delivered' | 'returned' | 'invoiced'}${string}`>;

type AgreedLine = Omit<PricedOrderLine, 'netAmount' | 'taxAmount'>;

interface Pricing {
  readonly currencyCode: string;
  readonly pricesIncludeTax: boolean;
}

/** Fills in from the catalog what the lines leave out, and adds them up. */
export function priceLines(
  lines: readonly NewOrderLine[],
  listed: readonly PricedLine[],
  pricing: Pricing,
): DocumentTotals<AgreedLine> {
  const { currencyCode } = pricing;
  const unpriced = lines.flatMap(({ itemCode, unitPrice }, index) =>
    (unitPrice ?? listed[index]?.unitPrice)
      ? []
      : { field: `lines[${index}].unitPrice`, message: message('trade.line.no-price', { itemCode, currencyCode }) },
  );
  if (unpriced.length > 0) throw invalidFields(unpriced);
  const agreed = lines.map((line, index) => ({ lineNo: index + 1, ...complete(line, listed[index]!, pricing) }));
  return documentTotals({ ...pricing, lines: agreed });
}

function complete(line: NewOrderLine, listed: PricedLine, pricing: Pricing): Omit<AgreedLine, 'lineNo'> {
  const { item, uomCode, baseQuantity } = listed;
  const taxPercent = toQuantity(line.taxPercent ?? item.taxPercent);
  // The catalog's prices are net.
  const percentOfNet = Decimal.add(100, pricing.pricesIncludeTax ? taxPercent : 0);
  const unitPrice = line.unitPrice ?? percentOfNet.times(listed.unitPrice!).div(100);
  return {
    itemCode: item.code,
    itemType: item.itemType,
    description: line.description ?? item.name,
    quantity: toQuantity(line.quantity),
    uomCode,
    baseQuantity,
    unitPrice: toPrice(unitPrice, pricing.currencyCode),
    discountPercent: toQuantity(line.discountPercent ?? 0),
    taxPercent,
  };
}
