import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

const LOCATIONS = `
  CREATE TABLE inventory__location (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    code text NOT NULL UNIQUE,
    name text NOT NULL,
    type text NOT NULL DEFAULT 'STORAGE' CHECK (type IN ('STORAGE', 'QUARANTINE')),
    ext jsonb NOT NULL DEFAULT '{}',
    archived boolean NOT NULL DEFAULT false,
    version integer NOT NULL DEFAULT 1,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  )`;

// Quantities and values are negative where stock leaves. A movement's cost is its value plus its corrections.
const LEDGER = `
  CREATE TABLE inventory__movement (
    id uuid PRIMARY KEY,
    sequence bigint GENERATED ALWAYS AS IDENTITY,
    posting_id uuid NOT NULL,
    date date NOT NULL,
    reason text NOT NULL,
    item_code text NOT NULL,
    location_code text NOT NULL REFERENCES inventory__location (code),
    quantity numeric NOT NULL CHECK (quantity <> 0),
    uom_code text NOT NULL,
    value numeric NOT NULL CHECK (value * quantity >= 0),
    stated_value numeric CHECK (stated_value >= 0),
    fallback_value numeric CHECK (fallback_value >= 0),
    reference_type text,
    reference_code text CHECK ((reference_code IS NULL) = (reference_type IS NULL)),
    line_id text,
    reversal_of uuid REFERENCES inventory__movement,
    note text,
    created_by text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX ON inventory__movement (item_code, date, sequence);
  CREATE INDEX ON inventory__movement (date, sequence);
  CREATE INDEX ON inventory__movement (posting_id);
  CREATE INDEX ON inventory__movement (reference_code);
  CREATE UNIQUE INDEX ON inventory__movement (reversal_of) WHERE reversal_of IS NOT NULL;

  CREATE TABLE inventory__correction (
    sequence bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
    movement_id uuid NOT NULL REFERENCES inventory__movement,
    posting_id uuid NOT NULL,
    date date NOT NULL,
    item_code text NOT NULL,
    value numeric NOT NULL CHECK (value <> 0),
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX ON inventory__correction (movement_id);
  CREATE INDEX ON inventory__correction (item_code, date);

  CREATE FUNCTION inventory__refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE EXCEPTION 'The stock ledger is append-only.';
  END $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON inventory__movement
    FOR EACH STATEMENT EXECUTE FUNCTION inventory__refuse_change();
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON inventory__correction
    FOR EACH STATEMENT EXECUTE FUNCTION inventory__refuse_change()`;

// The ledger's running totals. An item's row is also the lock on all of its stock.
const TOTALS = `
  CREATE TABLE inventory__item_stock (
    item_code text PRIMARY KEY,
    uom_code text NOT NULL,
    quantity numeric NOT NULL DEFAULT 0 CHECK (quantity >= 0),
    value numeric NOT NULL DEFAULT 0 CHECK (value >= 0),
    last_unit_cost numeric,
    last_date date,
    CONSTRAINT no_value_without_stock CHECK (quantity > 0 OR value = 0)
  ) WITH (fillfactor = 70);

  CREATE TABLE inventory__balance (
    item_code text NOT NULL REFERENCES inventory__item_stock,
    location_code text NOT NULL REFERENCES inventory__location (code),
    quantity numeric NOT NULL CHECK (quantity >= 0),
    PRIMARY KEY (item_code, location_code)
  ) WITH (fillfactor = 70);
  CREATE INDEX ON inventory__balance (location_code)`;

export class CreateStockLedger implements Migration {
  readonly name = '001-create-stock-ledger';

  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [LOCATIONS, LEDGER, TOTALS]) await runner.query(statements);
  }
}
