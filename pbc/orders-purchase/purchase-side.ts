import {
  message,
  PURCHASE_ORDER_CANCELLED,
  PURCHASE_ORDER_CLOSED,
  PURCHASE_ORDER_CONFIRMED,
  PURCHASE_ORDER_RETURNED,
  PURCHASE_ORDER_RECEIVED,
} from '../../api/v1/index.js';
import { Field, oneOf } from '../../platform/http/index.js';
import { deliveryList, Order, orderList, orderStates, type TradeSide } from '../../platform/trade/index.js';

const MODULE = 'orders_purchase';

const states = orderStates({
  noun: message('orders.purchase-order.noun'),
  deliver: 'receive',
  invoice: 'bill',
  partlyDelivered: 'PARTLY_RECEIVED',
  delivered: 'RECEIVED',
});

class PurchaseOrder extends Order {
  @Field(oneOf(states.all)) override status!: string;
}

export const PURCHASE: TradeSide = {
  module: MODULE,
  permissions: 'orders.purchase-order',
  partnerRole: 'SUPPLIER',
  priceKind: 'PURCHASE',
  states,
  orders: orderList({ name: 'purchase-orders', entity: 'PurchaseOrder', module: MODULE, shape: PurchaseOrder, states }),
  deliveries: deliveryList('receipts', MODULE),
  series: {
    order: { code: 'purchase-order', prefix: 'PO-', gapless: false },
    deliver: { code: 'receipt', prefix: 'GR-', gapless: false },
    return: { code: 'purchase-return', prefix: 'PR-', gapless: false },
  },
  stockReasons: { deliver: 'PURCHASE_RECEIPT', return: 'PURCHASE_RETURN' },
  invoiceKinds: { invoice: 'BILL', credit: 'SUPPLIER_CREDIT_NOTE' },
  invoicesQuoteReference: false,
  topics: {
    confirm: PURCHASE_ORDER_CONFIRMED,
    deliver: PURCHASE_ORDER_RECEIVED,
    return: PURCHASE_ORDER_RETURNED,
    close: PURCHASE_ORDER_CLOSED,
    cancel: PURCHASE_ORDER_CANCELLED,
  },
};
