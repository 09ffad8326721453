import { Controller } from '@nestjs/common';
import { documentRoute } from '../../../platform/documents/index.js';
import { SALES } from '../sales-side.js';

@Controller('orders/sales-orders')
export class SalesOrderDocumentController extends documentRoute(SALES.orders, SALES.permissions, (order) => ({
  path: order.actions.includes('confirm') ? 'sales/quote' : 'sales/order-confirmation',
  name: order.code,
})) {}

@Controller('orders/shipments')
export class ShipmentDocumentController extends documentRoute(SALES.deliveries, SALES.permissions, ({ number }) => ({
  path: 'sales/delivery-note',
  name: number,
})) {}
