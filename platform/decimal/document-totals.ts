import { roundTogether } from './allocate.js';
import { minorUnits, roundMoney, toMoney } from './currencies.js';
import { Decimal, sum, type Numeric } from './decimal.js';

export interface LineToTotal {
  readonly quantity: Numeric;
  readonly unitPrice: Numeric;
  readonly discountPercent?: Numeric;
  readonly taxPercent?: Numeric;
}

export interface DocumentToTotal<Line> {
  readonly currencyCode: string;
  readonly pricesIncludeTax?: boolean;
  readonly lines: readonly Line[];
}

export interface Amounts {
  readonly netAmount: string;
  readonly taxAmount: string;
  readonly grossAmount: string;
}

export interface TaxSubtotal extends Amounts {
  readonly taxPercent: string;
}

export interface DocumentTotals<Line> {
  /** The given lines with their amounts, each column of which adds up to its total. */
  readonly lines: (Line & Amounts)[];
  /** One for each rate, the lowest first. */
  readonly taxes: TaxSubtotal[];
  readonly netTotal: string;
  readonly taxTotal: string;
  readonly total: string;
}

interface Entry<Line> {
  readonly line: Line;
  /** After discount, rounded: with tax or without, as the prices are. */
  readonly amount: Decimal;
  tax: Decimal;
}

/** Each line is rounded once, after its discount. Tax is taken on the sum per rate, then shared among the lines. */
export function documentTotals<Line extends LineToTotal>(document: DocumentToTotal<Line>): DocumentTotals<Line> {
  const entries = document.lines.map((line) => entryFor(line, document.currencyCode));
  const rates = groupByRate(entries);
  for (const [taxPercent, group] of rates) shareTax(group, taxPercent, document);
  const { netAmount, taxAmount, grossAmount } = amountsOf(entries, document);
  return {
    lines: entries.map((entry) => ({ ...entry.line, ...amountsOf([entry], document) })),
    taxes: rates.map(([taxPercent, group]) => ({ taxPercent, ...amountsOf(group, document) })),
    netTotal: netAmount,
    taxTotal: taxAmount,
    total: grossAmount,
  };
}

function entryFor<Line extends LineToTotal>(line: Line, currencyCode: string): Entry<Line> {
  const percentPaid = Decimal.sub(100, line.discountPercent ?? 0);
  const amount = Decimal.mul(line.quantity, line.unitPrice).times(percentPaid).div(100);
  return { line, amount: roundMoney(amount, currencyCode), tax: new Decimal(0) };
}

function groupByRate<Line extends LineToTotal>(entries: readonly Entry<Line>[]): [string, Entry<Line>[]][] {
  const groups = new Map<string, Entry<Line>[]>();
  for (const entry of entries) {
    const rate = new Decimal(entry.line.taxPercent ?? 0).toFixed();
    const group = groups.get(rate) ?? [];
    group.push(entry);
    groups.set(rate, group);
  }
  return [...groups].sort(([one], [other]) => new Decimal(one).comparedTo(other));
}

function shareTax<Line>(group: readonly Entry<Line>[], taxPercent: string, document: DocumentToTotal<Line>): void {
  const base = document.pricesIncludeTax ? Decimal.add(100, taxPercent) : 100;
  const taxOn = (amount: Decimal) => amount.times(taxPercent).div(base);
  const amounts = group.map(({ amount }) => amount);
  const shares = roundTogether(amounts.map(taxOn), minorUnits(document.currencyCode), taxOn(sum(amounts)));
  group.forEach((entry, index) => (entry.tax = shares[index] ?? entry.tax));
}

function amountsOf<Line>(entries: readonly Entry<Line>[], document: DocumentToTotal<Line>): Amounts {
  const { currencyCode, pricesIncludeTax } = document;
  const amount = sum(entries.map((entry) => entry.amount));
  const tax = sum(entries.map((entry) => entry.tax));
  const net = pricesIncludeTax ? amount.minus(tax) : amount;
  return {
    netAmount: toMoney(net, currencyCode),
    taxAmount: toMoney(tax, currencyCode),
    grossAmount: toMoney(net.plus(tax), currencyCode),
  };
}
