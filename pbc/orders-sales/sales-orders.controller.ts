import { Controller } from '@nestjs/common';
import { readRoutes } from '../../platform/records/index.js';
import { orderRoutes } from '../../platform/trade/index.js';
import { SALES } from './sales-side.js';

@Controller('orders/sales-orders')
export class SalesOrdersController extends orderRoutes(SALES) {}

@Controller('orders/shipments')
export class ShipmentsController extends readRoutes(SALES.deliveries, SALES.permissions) {}
