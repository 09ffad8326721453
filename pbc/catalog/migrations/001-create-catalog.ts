import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

const RECORD_COLUMNS = `
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        archived boolean NOT NULL DEFAULT false,
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now()`;

export class CreateCatalog implements Migration {
  readonly name = '001-create-catalog';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE catalog__uom (
        ${RECORD_COLUMNS},
        code text NOT NULL UNIQUE,
        name text NOT NULL,
        dimension text NOT NULL DEFAULT 'count',
        factor numeric CHECK (factor > 0),
        divisor numeric NOT NULL DEFAULT 1 CHECK (divisor > 0)
      );
      CREATE UNIQUE INDEX ON catalog__uom (lower(code));
      INSERT INTO catalog__uom (code, name, dimension, factor, divisor) VALUES
        ('ea', 'Each', 'count', 1, 1), ('pack', 'Pack', 'count', NULL, 1), ('sheet', 'Sheet', 'count', NULL, 1),
        ('kg', 'Kilogram', 'mass', 1, 1), ('g', 'Gram', 'mass', 1, 1000), ('t', 'Tonne', 'mass', 1000, 1),
        ('m', 'Metre', 'length', 1, 1), ('cm', 'Centimetre', 'length', 1, 100),
        ('mm', 'Millimetre', 'length', 1, 1000), ('km', 'Kilometre', 'length', 1000, 1),
        ('m2', 'Square metre', 'area', 1, 1),
        ('l', 'Litre', 'volume', 1, 1), ('ml', 'Millilitre', 'volume', 1, 1000),
        ('h', 'Hour', 'time', 1, 1), ('min', 'Minute', 'time', 1, 60);

      CREATE TABLE catalog__tax_rate (
        ${RECORD_COLUMNS},
        code text NOT NULL UNIQUE,
        name text NOT NULL,
        percent numeric NOT NULL CHECK (percent BETWEEN 0 AND 100)
      );
      CREATE UNIQUE INDEX ON catalog__tax_rate (lower(code));

      CREATE TABLE catalog__item (
        ${RECORD_COLUMNS},
        code text NOT NULL UNIQUE,
        name text NOT NULL,
        item_type text NOT NULL CHECK (item_type IN ('GOOD', 'SERVICE')),
        base_uom_code text NOT NULL REFERENCES catalog__uom (code),
        description text,
        barcode text,
        sales_price numeric CHECK (sales_price >= 0),
        purchase_price numeric CHECK (purchase_price >= 0),
        tax_rate_code text REFERENCES catalog__tax_rate (code),
        units jsonb NOT NULL DEFAULT '[]' CHECK (jsonb_typeof(units) = 'array'),
        ext jsonb NOT NULL DEFAULT '{}'
      );
      CREATE UNIQUE INDEX ON catalog__item (lower(code));
      CREATE INDEX ON catalog__item (barcode) WHERE barcode IS NOT NULL;
      CREATE INDEX ON catalog__item USING gin (ext jsonb_path_ops);

      CREATE TABLE catalog__price (
        ${RECORD_COLUMNS},
        item_code text NOT NULL REFERENCES catalog__item (code),
        kind text NOT NULL DEFAULT 'SALES' CHECK (kind IN ('SALES', 'PURCHASE')),
        currency_code text NOT NULL,
        partner_code text,
        min_quantity numeric NOT NULL DEFAULT 0 CHECK (min_quantity >= 0),
        unit_price numeric NOT NULL CHECK (unit_price >= 0),
        valid_from date,
        valid_to date CHECK (valid_to >= valid_from)
      );
      CREATE UNIQUE INDEX ON catalog__price
        (item_code, kind, currency_code, coalesce(partner_code, ''), min_quantity, coalesce(valid_from, '-infinity'))
        WHERE NOT archived`);
  }
}
