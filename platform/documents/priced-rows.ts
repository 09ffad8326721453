import { minorUnits, QUANTITY_PLACES, type Amounts, type Numeric } from '../decimal/index.js';

interface PricedLine extends Amounts {
  readonly itemCode: string | null;
  readonly description: string;
  readonly quantity: number;
  readonly uomCode: string | null;
  readonly unitPrice: string;
  readonly discountPercent: number;
  readonly taxPercent: number;
}

/** An order or an invoice, with its amounts as the API gives them. */
interface PricedDocument {
  readonly currencyCode: string;
  readonly pricesIncludeTax: boolean;
  readonly lines: readonly PricedLine[];
  readonly taxes: readonly (Amounts & { readonly taxPercent: Numeric })[];
  readonly netTotal: string;
  readonly total: string;
}

function patternOf(leastPlaces: number, mostPlaces: number): string {
  return mostPlaces === 0 ? '#,##0' : `#,##0.${'0'.repeat(leastPlaces).padEnd(mostPlaces, '#')}`;
}

/** The DecimalFormat pattern with exactly the currency's places. */
export function amountPattern(currencyCode: string): string {
  return patternOf(minorUnits(currencyCode), minorUnits(currencyCode));
}

/** The pattern of a unit price or cost: the currency's places, and more where it has them. */
export function pricePattern(currencyCode: string): string {
  return patternOf(minorUnits(currencyCode), QUANTITY_PLACES);
}

/** The rows of the subreports `priced-lines` and `totals`. Templates add nothing up, so no total can differ. */
export function pricedRows({ currencyCode, pricesIncludeTax, lines, taxes, netTotal, total }: PricedDocument) {
  const money = { currencyCode, amountPattern: amountPattern(currencyCode) };
  const hasDiscounts = lines.some(({ discountPercent }) => discountPercent !== 0);
  const shared = { ...money, pricePattern: pricePattern(currencyCode), pricesIncludeTax, hasDiscounts };
  const totals = [
    { kind: 'NET', amount: netTotal },
    ...taxes.map(({ taxPercent, netAmount, taxAmount }) => ({ kind: 'TAX', taxPercent, netAmount, amount: taxAmount })),
    { kind: 'TOTAL', amount: total },
  ];
  return {
    'priced-lines': lines.map((line) => {
      const { itemCode, description, quantity, uomCode, unitPrice, discountPercent, taxPercent } = line;
      const amount = pricesIncludeTax ? line.grossAmount : line.netAmount;
      return { itemCode, description, quantity, uomCode, unitPrice, discountPercent, taxPercent, amount, ...shared };
    }),
    totals: totals.map((row) => ({ ...row, ...money })),
  };
}
