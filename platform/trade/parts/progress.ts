import type { OrderedQuantity, OrderInvoiceStatus, TradeLine, TradeOrder } from '../../../api/v1/index.js';
import { Decimal } from '../../decimal/index.js';

/** Which of a line's counters each step moves, and which way. */
export const STEPS = {
  deliver: { counter: 'deliveredQuantity', sign: 1 },
  return: { counter: 'returnedQuantity', sign: 1 },
  invoice: { counter: 'invoicedQuantity', sign: 1 },
  credit: { counter: 'invoicedQuantity', sign: -1 },
} as const;

export type Step = keyof typeof STEPS;

/** So much of a line, in the line's unit. */
export interface Part {
  readonly line: TradeLine;
  readonly quantity: Decimal;
  readonly locationCode?: string;
  /** Where the request names its location: `''` for the body itself. */
  readonly path?: string;
  /** Its stock value in the company's currency, if the order sets one. */
  readonly value?: string;
}

export type QuantityOf = (line: TradeLine) => Decimal;

const ZERO = new Decimal(0);
const beyond = (quantity: Decimal | string, other: Decimal | string) => Decimal.max(Decimal.sub(quantity, other), 0);

export const isGood = ({ itemType }: TradeLine) => itemType === 'GOOD';

/** What the buyer has, and so owes for. A service counts from the confirmation, as nobody need ship it. */
export const keptOf: QuantityOf = (line) =>
  Decimal.sub(isGood(line) ? line.deliveredQuantity : line.quantity, line.returnedQuantity);

export const toDeliver: QuantityOf = (line) => Decimal.sub(line.quantity, line.deliveredQuantity);

export const goodsToReturn: QuantityOf = (line) => (isGood(line) ? keptOf(line) : ZERO);

export const notYetInvoiced: QuantityOf = (line) => beyond(keptOf(line), line.invoicedQuantity);

/** The most that can still be invoiced, ahead of its delivery if need be. */
export function invoiceable({ status }: TradeOrder): QuantityOf {
  if (status === 'CLOSED') return notYetInvoiced;
  return (line) => beyond(Decimal.sub(line.quantity, line.returnedQuantity), line.invoicedQuantity);
}

/** What an invoice that names no lines is for: the whole order until goods move, and from then on what has moved. */
export function toInvoice(order: TradeOrder): QuantityOf {
  const goodsHaveMoved = order.lines.some((line) => isGood(line) && Decimal.sign(line.deliveredQuantity) > 0);
  return goodsHaveMoved ? notYetInvoiced : invoiceable(order);
}

/** What a credit note that names no lines is for: what is invoiced and not delivered. */
export function toCredit({ status }: TradeOrder): QuantityOf {
  return (line) => beyond(line.invoicedQuantity, status === 'CONFIRMED' ? ZERO : keptOf(line));
}

/** Services do not keep an order open, unless it has nothing else. */
export function isDelivered({ lines }: TradeOrder): boolean {
  const awaited = lines.some(isGood) ? lines.filter(isGood) : lines;
  return awaited.every((line) => toDeliver(line).isZero());
}

export function invoiceStatusOf(order: TradeOrder): OrderInvoiceStatus {
  const left = invoiceable(order);
  if (order.lines.every((line) => left(line).isZero())) return 'INVOICED';
  return order.lines.some((line) => Decimal.sign(line.invoicedQuantity) > 0) ? 'PARTLY_INVOICED' : 'NOT_INVOICED';
}

/** Counts the parts in, one after another. Each part comes back with its line as it was just before it. */
export function advance(order: TradeOrder, step: Step, parts: readonly Part[]): { after: TradeOrder; parts: Part[] } {
  const { counter, sign } = STEPS[step];
  const lines = new Map(order.lines.map((line) => [line.lineNo, line]));
  const counted = parts.map((part) => {
    const line = lines.get(part.line.lineNo) ?? part.line;
    lines.set(line.lineNo, { ...line, [counter]: part.quantity.times(sign).plus(line[counter]).toFixed() });
    return { ...part, line };
  });
  return { after: { ...order, lines: [...lines.values()] }, parts: counted };
}

/** One part for each line, in the order's order. */
export function mergeByLine(parts: readonly Part[]): Part[] {
  const merged = new Map<number, Part>();
  for (const { line, quantity } of parts) {
    const earlier = merged.get(line.lineNo);
    merged.set(line.lineNo, { line: earlier?.line ?? line, quantity: quantity.plus(earlier?.quantity ?? 0) });
  }
  return [...merged.values()].sort((one, other) => one.line.lineNo - other.line.lineNo);
}

export function orderedQuantity({ lineNo, itemCode, itemType }: TradeLine, baseQuantity: string): OrderedQuantity {
  return { lineNo, itemCode, itemType, baseQuantity };
}
