import type { TradeOrder } from '../../../api/v1/index.js';
import { Decimal } from '../../decimal/index.js';
import type { OrderStates } from '../orders/order-states.js';
import type { Allowance } from './choose-parts.js';
import type { Remainder, Remaining } from './part-shapes.js';
import { goodsToReturn, invoiceable, keptOf, toCredit, toDeliver, toInvoice, type Step } from './progress.js';

export function allowancesOf(order: TradeOrder, states: OrderStates): Record<Step, Allowance> {
  return {
    deliver: { action: states.deliver, usual: toDeliver, most: toDeliver },
    invoice: { action: states.invoice, usual: toInvoice(order), most: invoiceable(order) },
    return: { action: 'return', usual: goodsToReturn, most: keptOf },
    credit: { action: 'credit', usual: toCredit(order), most: (line) => new Decimal(line.invoicedQuantity) },
  };
}

/** @param actions Those that the order's status allows. Nothing remains for any other. */
export function remainingOf(order: TradeOrder, states: OrderStates, actions: readonly string[]): Remaining {
  const remainders = ({ action, usual, most }: Allowance): Remainder[] =>
    order.lines
      .filter((line) => actions.includes(action) && most(line).gt(0))
      .map((line) => ({ lineNo: line.lineNo, usual: usual(line).toFixed(), most: most(line).toFixed() }));
  const allowances = allowancesOf(order, states);
  return {
    deliver: remainders(allowances.deliver),
    invoice: remainders(allowances.invoice),
    return: remainders(allowances.return),
    credit: remainders(allowances.credit),
  };
}
