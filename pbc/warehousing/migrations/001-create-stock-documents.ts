import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

const DOCUMENT_COLUMNS = `
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  code text NOT NULL UNIQUE,
  status text NOT NULL DEFAULT 'DRAFT' CHECK (status IN ('DRAFT', 'CONFIRMED', 'CANCELLED')),
  date date CHECK (date IS NOT NULL OR status <> 'CONFIRMED'),
  note text,
  posting_id uuid,
  version integer NOT NULL DEFAULT 1,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()`;

const lineColumns = (documentTable: string) => `
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  document_id uuid NOT NULL REFERENCES ${documentTable},
  line_no integer NOT NULL,
  item_code text NOT NULL,
  uom_code text NOT NULL,
  UNIQUE (document_id, line_no)`;

const TRANSFERS = `
  CREATE TABLE warehousing__transfer (
    ${DOCUMENT_COLUMNS},
    from_location_code text NOT NULL,
    to_location_code text NOT NULL CHECK (to_location_code <> from_location_code)
  );
  CREATE TABLE warehousing__transfer_line (
    ${lineColumns('warehousing__transfer')},
    quantity numeric NOT NULL CHECK (quantity > 0)
  )`;

// Two open counts of one location would each book the same difference.
const COUNTS = `
  CREATE TABLE warehousing__count (${DOCUMENT_COLUMNS}, location_code text NOT NULL);
  CREATE UNIQUE INDEX ON warehousing__count (location_code) WHERE status = 'DRAFT';
  CREATE TABLE warehousing__count_line (
    ${lineColumns('warehousing__count')},
    expected_quantity numeric NOT NULL CHECK (expected_quantity >= 0),
    counted_quantity numeric CHECK (counted_quantity >= 0),
    unit_cost numeric CHECK (unit_cost >= 0),
    UNIQUE (document_id, item_code)
  )`;

const PICK_LISTS = `
  CREATE TABLE warehousing__pick_list (${DOCUMENT_COLUMNS}, sales_order_code text, to_location_code text);
  CREATE UNIQUE INDEX ON warehousing__pick_list (sales_order_code) WHERE status = 'DRAFT';
  CREATE TABLE warehousing__pick_line (
    ${lineColumns('warehousing__pick_list')},
    location_code text NOT NULL,
    quantity numeric NOT NULL CHECK (quantity > 0)
  )`;

export class CreateStockDocuments implements Migration {
  readonly name = '001-create-stock-documents';

  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [TRANSFERS, COUNTS, PICK_LISTS]) await runner.query(statements);
  }
}
