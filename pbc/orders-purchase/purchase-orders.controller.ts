import { Controller } from '@nestjs/common';
import { readRoutes } from '../../platform/records/index.js';
import { orderRoutes } from '../../platform/trade/index.js';
import { PURCHASE } from './purchase-side.js';

@Controller('orders/purchase-orders')
export class PurchaseOrdersController extends orderRoutes(PURCHASE) {}

@Controller('orders/receipts')
export class ReceiptsController extends readRoutes(PURCHASE.deliveries, PURCHASE.permissions) {}
