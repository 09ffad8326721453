import type {
  InvoiceKind,
  NumberSeriesDefinition,
  OrderConfirmed,
  OrderDelivered,
  OrderEvent,
  StockReason,
  Topic,
} from '../../api/v1/index.js';
import type { RecordKind } from '../records/index.js';
import type { Delivery } from './deliveries/delivery-shapes.js';
import type { Order } from './orders/order-shapes.js';
import type { OrderStates } from './orders/order-states.js';

/** All in which sales and purchasing differ. Each of them provides one under this token. */
export abstract class TradeSide {
  /** The module's name, which starts the names of its tables. */
  abstract readonly module: string;
  /** Starts the keys of its permissions. */
  abstract readonly permissions: string;
  abstract readonly partnerRole: 'CUSTOMER' | 'SUPPLIER';
  abstract readonly priceKind: 'SALES' | 'PURCHASE';
  abstract readonly states: OrderStates;
  abstract readonly orders: RecordKind<Order> & { readonly entity: string };
  abstract readonly deliveries: RecordKind<Delivery>;
  abstract readonly series: Readonly<Record<'order' | 'deliver' | 'return', NumberSeriesDefinition>>;
  abstract readonly stockReasons: Readonly<Record<'deliver' | 'return', StockReason>>;
  abstract readonly invoiceKinds: Readonly<Record<'invoice' | 'credit', InvoiceKind>>;
  /** Whether an invoice quotes the partner's number for the order, unless it is given another. */
  abstract readonly invoicesQuoteReference: boolean;
  abstract readonly topics: {
    readonly confirm: Topic<OrderConfirmed>;
    readonly deliver: Topic<OrderDelivered>;
    readonly return: Topic<OrderDelivered>;
    readonly close: Topic<OrderEvent>;
    readonly cancel: Topic<OrderEvent>;
  };
}
