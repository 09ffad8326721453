import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

const PLANS = `
  CREATE TABLE quality__plan (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    item_code text NOT NULL UNIQUE,
    on_receipt boolean NOT NULL DEFAULT true,
    on_production boolean NOT NULL DEFAULT true,
    checks jsonb NOT NULL DEFAULT '[]',
    archived boolean NOT NULL DEFAULT false,
    version integer NOT NULL DEFAULT 1,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  )`;

const INSPECTIONS = `
  CREATE TABLE quality__inspection (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    code text NOT NULL UNIQUE,
    status text NOT NULL DEFAULT 'PENDING'
      CHECK (status IN ('PENDING', 'APPROVED', 'PARTLY_REJECTED', 'REJECTED', 'CANCELLED')),
    movement_id uuid NOT NULL,
    source_type text,
    source_code text,
    item_code text NOT NULL,
    uom_code text NOT NULL,
    location_code text NOT NULL,
    quantity numeric NOT NULL CHECK (quantity > 0),
    rejected_quantity numeric NOT NULL DEFAULT 0 CHECK (rejected_quantity BETWEEN 0 AND quantity),
    released_quantity numeric NOT NULL DEFAULT 0 CHECK (released_quantity >= 0),
    scrapped_quantity numeric NOT NULL DEFAULT 0 CHECK (scrapped_quantity >= 0),
    returned_quantity numeric NOT NULL DEFAULT 0 CHECK (returned_quantity >= 0),
    held_quantity numeric NOT NULL CHECK (held_quantity >= 0)
      GENERATED ALWAYS AS (rejected_quantity - released_quantity - scrapped_quantity - returned_quantity) STORED,
    quarantine_location_code text CHECK ((quarantine_location_code IS NULL) = (rejected_quantity = 0)),
    checks jsonb NOT NULL DEFAULT '[]',
    note text,
    decided_by text,
    decided_at timestamptz,
    version integer NOT NULL DEFAULT 1,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE UNIQUE INDEX ON quality__inspection (movement_id) WHERE status = 'PENDING';
  CREATE INDEX ON quality__inspection (movement_id);
  CREATE INDEX ON quality__inspection (source_code);
  CREATE INDEX ON quality__inspection (item_code) WHERE held_quantity > 0;
  CREATE INDEX ON quality__inspection (created_at, code)`;

export class CreateInspections implements Migration {
  readonly name = '001-create-inspections';

  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [PLANS, INSPECTIONS]) await runner.query(statements);
  }
}
