import {
  message,
  SALES_ORDER_CANCELLED,
  SALES_ORDER_CLOSED,
  SALES_ORDER_CONFIRMED,
  SALES_ORDER_RETURNED,
  SALES_ORDER_SHIPPED,
} from '../../api/v1/index.js';
import { Field, oneOf } from '../../platform/http/index.js';
import { deliveryList, Order, orderList, orderStates, type TradeSide } from '../../platform/trade/index.js';

const MODULE = 'orders_sales';

const states = orderStates({
  noun: message('orders.sales-order.noun'),
  deliver: 'ship',
  invoice: 'invoice',
  partlyDelivered: 'PARTLY_SHIPPED',
  delivered: 'SHIPPED',
});

class SalesOrder extends Order {
  @Field(oneOf(states.all)) override status!: string;
}

export const SALES: TradeSide = {
  module: MODULE,
  permissions: 'orders.sales-order',
  partnerRole: 'CUSTOMER',
  priceKind: 'SALES',
  states,
  orders: orderList({ name: 'sales-orders', entity: 'SalesOrder', module: MODULE, shape: SalesOrder, states }),
  deliveries: deliveryList('shipments', MODULE),
  series: {
    order: { code: 'sales-order', prefix: 'SO-', gapless: false },
    deliver: { code: 'shipment', prefix: 'SH-', gapless: false },
    return: { code: 'sales-return', prefix: 'SR-', gapless: false },
  },
  stockReasons: { deliver: 'SHIPMENT', return: 'SALES_RETURN' },
  invoiceKinds: { invoice: 'INVOICE', credit: 'CREDIT_NOTE' },
  invoicesQuoteReference: true,
  topics: {
    confirm: SALES_ORDER_CONFIRMED,
    deliver: SALES_ORDER_SHIPPED,
    return: SALES_ORDER_RETURNED,
    close: SALES_ORDER_CLOSED,
    cancel: SALES_ORDER_CANCELLED,
  },
};
