import { useLocation } from 'react-router';
import type { Schemas } from '../../api/client.js';

export type Order = Schemas['SalesOrder'] | Schemas['PurchaseOrder'];
export type OrderLine = Schemas['OrderLine'];

/** What tells sales from purchasing. All else is the same. */
export interface Side {
  readonly entity: 'SalesOrder' | 'PurchaseOrder';
  readonly path: string;
  readonly permissions: string;
  readonly partnerType: 'CUSTOMER' | 'SUPPLIER';
  /** The route of each step that takes part of an order. */
  readonly verbs: Readonly<Record<keyof Schemas['Remaining'], string>>;
  readonly partlyDelivered: string;
  readonly delivered: string;
  readonly deliveries: { readonly entity: string; readonly path: string };
}

export const SALES: Side = {
  entity: 'SalesOrder',
  path: '/orders/sales-orders',
  permissions: 'orders.sales-order',
  partnerType: 'CUSTOMER',
  verbs: { deliver: 'ship', invoice: 'invoice', return: 'return', credit: 'credit' },
  partlyDelivered: 'PARTLY_SHIPPED',
  delivered: 'SHIPPED',
  deliveries: { entity: 'Shipment', path: '/orders/shipments' },
};

const PURCHASING: Side = {
  entity: 'PurchaseOrder',
  path: '/orders/purchase-orders',
  permissions: 'orders.purchase-order',
  partnerType: 'SUPPLIER',
  verbs: { deliver: 'receive', invoice: 'bill', return: 'return', credit: 'credit' },
  partlyDelivered: 'PARTLY_RECEIVED',
  delivered: 'RECEIVED',
  deliveries: { entity: 'Receipt', path: '/orders/receipts' },
};

export const SIDES = [SALES, PURCHASING];

/** The side whose screen is shown. */
export function useSide(): Side {
  const { pathname } = useLocation();
  return (
    SIDES.find(({ path, deliveries }) => pathname.startsWith(path) || pathname.startsWith(deliveries.path)) ?? SALES
  );
}
