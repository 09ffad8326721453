import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

const RECORD = `
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  version integer NOT NULL DEFAULT 1,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()`;

export class CreateProduction implements Migration {
  readonly name = '001-create-production';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE production__settings (
        ${RECORD},
        work_orders_for text NOT NULL CHECK (work_orders_for IN ('EVERY_GOOD', 'UNLESS_BOUGHT', 'WITH_BILL', 'NOTHING'))
      );
      CREATE UNIQUE INDEX production__settings_one_row ON production__settings ((true));
      INSERT INTO production__settings (work_orders_for) VALUES ('EVERY_GOOD');

      CREATE TABLE production__routing (
        ${RECORD},
        code text NOT NULL UNIQUE,
        name text NOT NULL,
        operations jsonb NOT NULL CHECK (jsonb_array_length(operations) > 0),
        archived boolean NOT NULL DEFAULT false
      );

      CREATE TABLE production__bill (
        ${RECORD},
        item_code text NOT NULL,
        quantity numeric NOT NULL DEFAULT 1 CHECK (quantity > 0),
        components jsonb NOT NULL CHECK (jsonb_array_length(components) > 0),
        routing_code text REFERENCES production__routing (code),
        note text,
        archived boolean NOT NULL DEFAULT false
      );
      CREATE UNIQUE INDEX ON production__bill (item_code) WHERE NOT archived;

      CREATE TABLE production__work_order (
        ${RECORD},
        code text NOT NULL UNIQUE,
        status text NOT NULL DEFAULT 'DRAFT'
          CHECK (status IN ('DRAFT', 'IN_PROGRESS', 'COMPLETED', 'SCRAPPED', 'CANCELLED')),
        output_item_code text NOT NULL,
        output_quantity numeric NOT NULL CHECK (output_quantity > 0),
        completed_quantity numeric NOT NULL DEFAULT 0
          CHECK (completed_quantity >= 0 AND (completed_quantity > 0) = (status = 'COMPLETED')),
        spoiled_quantity numeric NOT NULL DEFAULT 0 CHECK (spoiled_quantity BETWEEN 0 AND output_quantity),
        scrapped_quantity numeric NOT NULL DEFAULT 0 CHECK (scrapped_quantity BETWEEN 0 AND completed_quantity),
        location_code text,
        due_date date,
        started_on date,
        completed_on date,
        source_sales_order_code text,
        source_reference text,
        note text,
        inputs jsonb NOT NULL CHECK (jsonb_typeof(inputs) = 'array'),
        operations jsonb NOT NULL CHECK (jsonb_typeof(operations) = 'array'),
        ext jsonb NOT NULL DEFAULT '{}'
      );
      CREATE INDEX ON production__work_order (source_sales_order_code);
      CREATE INDEX ON production__work_order (created_at DESC, code)`);
  }
}
