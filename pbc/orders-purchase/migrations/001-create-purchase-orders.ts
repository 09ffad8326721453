import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';
import { orderTables } from '../../../platform/trade/index.js';

export class CreatePurchaseOrders implements Migration {
  readonly name = '001-create-purchase-orders';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(orderTables('orders_purchase', `'PARTLY_RECEIVED', 'RECEIVED'`));
    await runner.query(`
      CREATE TABLE orders_purchase__clearing (
        line_id uuid PRIMARY KEY REFERENCES orders_purchase__line,
        received_value numeric NOT NULL,
        billed_value numeric NOT NULL
      )`);
  }
}
