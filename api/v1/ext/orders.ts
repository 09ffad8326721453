import { defineTopic } from '../events.js';
import type { ItemType } from './catalog.js';

/** How far a sales order has come. `CLOSED` means that the rest will never be shipped. */
export type SalesOrderStatus = 'DRAFT' | 'QUOTED' | 'CONFIRMED' | 'PARTLY_SHIPPED' | 'SHIPPED' | 'CLOSED' | 'CANCELLED';

/** How far a purchase order has come. `CLOSED` means that the rest will never be received. */
export type PurchaseOrderStatus =
  'DRAFT' | 'QUOTED' | 'CONFIRMED' | 'PARTLY_RECEIVED' | 'RECEIVED' | 'CLOSED' | 'CANCELLED';

/** How much of an order is invoiced or billed, after returns and credit notes. */
export type OrderInvoiceStatus = 'NOT_INVOICED' | 'PARTLY_INVOICED' | 'INVOICED';

/** A line of an order. Quantities are in its `uomCode`, and amounts in the order's currency. */
export interface TradeLine {
  /** A UUID. */
  readonly id: string;
  /** Its position, from 1. */
  readonly lineNo: number;
  /** What is ordered. */
  readonly itemCode: string;
  /** A service moves no stock. */
  readonly itemType: ItemType;
  /** The item's name, unless the order says otherwise. */
  readonly description: string;
  /** Above zero. */
  readonly quantity: string;
  /** The unit of the quantities and the price. */
  readonly uomCode: string;
  /** `quantity` in the item's base unit. */
  readonly baseQuantity: string;
  /** With tax or without, as the order says. */
  readonly unitPrice: string;
  /** 0 to 100. */
  readonly discountPercent: string;
  /** 0 to 100. */
  readonly taxPercent: string;
  /** After discount, without tax. */
  readonly netAmount: string;
  /** Its share of the tax on its rate's sum. */
  readonly taxAmount: string;
  /** Shipped or received so far. A return does not lower it. */
  readonly deliveredQuantity: string;
  /** Sent back so far. */
  readonly returnedQuantity: string;
  /** Invoiced or billed so far, less credit notes. */
  readonly invoicedQuantity: string;
  /** The net amount of `invoicedQuantity`. */
  readonly invoicedNet: string;
  /** The tax on it. */
  readonly invoicedTax: string;
}

/** A sales or purchase order. */
export interface TradeOrder<Status extends string = SalesOrderStatus | PurchaseOrderStatus> {
  /** A UUID. */
  readonly id: string;
  /** It never changes. */
  readonly code: string;
  /** Grows with each change. */
  readonly version: number;
  /** How far it is delivered. */
  readonly status: Status;
  /** How far it is invoiced. */
  readonly invoiceStatus: OrderInvoiceStatus;
  /** The customer or supplier. */
  readonly partnerCode: string;
  /** The order's day. */
  readonly date: string;
  /** When the goods are wanted. */
  readonly deliveryDate: string | null;
  /** The last day on which a quote can be confirmed. */
  readonly validUntil: string | null;
  /** The partner's own number for it. */
  readonly reference: string | null;
  /** Free text. */
  readonly note: string | null;
  /** ISO 4217. */
  readonly currencyCode: string;
  /** Whether the lines' prices are with tax. */
  readonly pricesIncludeTax: boolean;
  /** Without tax. */
  readonly netTotal: string;
  /** Taken on the sum per rate. */
  readonly taxTotal: string;
  /** With tax. */
  readonly total: string;
  /** Custom fields. */
  readonly ext: Readonly<Record<string, unknown>>;
  /** By `lineNo`. */
  readonly lines: readonly TradeLine[];
}

/** So much of one of an order's lines. */
export interface OrderedQuantity {
  /** The line. */
  readonly lineNo: number;
  /** Its item. */
  readonly itemCode: string;
  /** A service moves no stock. */
  readonly itemType: ItemType;
  /** In the item's base unit. */
  readonly baseQuantity: string;
}

/** What customers have ordered. */
export abstract class SalesOrdersFacade {
  /** Null if there is none with this code. */
  abstract findOrder(code: string): Promise<TradeOrder<SalesOrderStatus> | null>;

  /** The goods still to ship: none unless the order is confirmed and open. Null if there is no such order. */
  abstract goodsToShip(code: string): Promise<OrderedQuantity[] | null>;
}

/** What is ordered from suppliers. */
export abstract class PurchaseOrdersFacade {
  /** Null if there is none with this code. */
  abstract findOrder(code: string): Promise<TradeOrder<PurchaseOrderStatus> | null>;
}

/** Something has happened to an order. */
export interface OrderEvent {
  /** The order's id. */
  readonly id: string;
  /** The order's code. */
  readonly code: string;
  /** The customer or supplier. */
  readonly partnerCode: string;
}

/** An order has become binding. */
export interface OrderConfirmed extends OrderEvent {
  /** When the goods are wanted. */
  readonly deliveryDate: string | null;
  /** All of its lines. */
  readonly lines: readonly OrderedQuantity[];
}

/** Some or all of an order was shipped, received or sent back. */
export interface OrderDelivered extends OrderEvent {
  /** The delivery document's number. */
  readonly deliveryNumber: string;
  /** The company's day. */
  readonly date: string;
  /** What moved. */
  readonly lines: readonly OrderedQuantity[];
}

/** Production subscribes, and drafts work orders in the same transaction. */
export const SALES_ORDER_CONFIRMED = defineTopic<OrderConfirmed>('orders.sales-order.confirmed');

/** One for each shipment. */
export const SALES_ORDER_SHIPPED = defineTopic<OrderDelivered>('orders.sales-order.shipped');

/** A customer has sent something back. */
export const SALES_ORDER_RETURNED = defineTopic<OrderDelivered>('orders.sales-order.returned');

/** The rest of the order will not be shipped. */
export const SALES_ORDER_CLOSED = defineTopic<OrderEvent>('orders.sales-order.closed');

/** Production subscribes, and cancels the order's work orders that have not started. */
export const SALES_ORDER_CANCELLED = defineTopic<OrderEvent>('orders.sales-order.cancelled');

/** A purchase order has become binding. */
export const PURCHASE_ORDER_CONFIRMED = defineTopic<OrderConfirmed>('orders.purchase-order.confirmed');

/** One for each receipt. */
export const PURCHASE_ORDER_RECEIVED = defineTopic<OrderDelivered>('orders.purchase-order.received');

/** Something has gone back to a supplier. */
export const PURCHASE_ORDER_RETURNED = defineTopic<OrderDelivered>('orders.purchase-order.returned');

/** The rest of the order will not be received. */
export const PURCHASE_ORDER_CLOSED = defineTopic<OrderEvent>('orders.purchase-order.closed');

/** A purchase order was called off before anything came of it. */
export const PURCHASE_ORDER_CANCELLED = defineTopic<OrderEvent>('orders.purchase-order.cancelled');
