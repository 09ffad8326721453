import { Controller } from '@nestjs/common';
import { documentRoute } from '../../../platform/documents/index.js';
import { PURCHASE } from '../purchase-side.js';

@Controller('orders/purchase-orders')
export class PurchaseOrderDocumentController extends documentRoute(
  PURCHASE.orders,
  PURCHASE.permissions,
  ({ code }) => ({
    path: 'purchasing/purchase-order',
    name: code,
  }),
) {}
