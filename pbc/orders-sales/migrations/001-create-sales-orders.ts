import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';
import { orderTables } from '../../../platform/trade/index.js';

export class CreateSalesOrders implements Migration {
  readonly name = '001-create-sales-orders';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(orderTables('orders_sales', `'PARTLY_SHIPPED', 'SHIPPED'`));
  }
}
