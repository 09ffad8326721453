import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

export class CreatePartners implements Migration {
  readonly name = '001-create-partners';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE partners__payment_terms (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        code text NOT NULL UNIQUE,
        name text NOT NULL,
        days integer NOT NULL CHECK (days >= 0),
        end_of_month boolean NOT NULL DEFAULT false,
        archived boolean NOT NULL DEFAULT false,
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX ON partners__payment_terms (lower(code));
      INSERT INTO partners__payment_terms (code, name, days) VALUES
        ('NET14', 'Net 14', 14), ('NET30', 'Net 30', 30), ('NET60', 'Net 60', 60);

      CREATE TABLE partners__partner (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        code text NOT NULL UNIQUE,
        name text NOT NULL,
        type text NOT NULL CHECK (type IN ('CUSTOMER', 'SUPPLIER', 'BOTH')),
        street text, postal_code text, city text, region text, country_code text,
        tax_id text, email text, phone text, website text, locale text, currency_code text,
        payment_terms_code text REFERENCES partners__payment_terms (code),
        notes text,
        addresses jsonb NOT NULL DEFAULT '[]' CHECK (jsonb_typeof(addresses) = 'array'),
        contacts jsonb NOT NULL DEFAULT '[]' CHECK (jsonb_typeof(contacts) = 'array'),
        ext jsonb NOT NULL DEFAULT '{}',
        archived boolean NOT NULL DEFAULT false,
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX ON partners__partner (lower(code));
      CREATE INDEX ON partners__partner USING gin (ext jsonb_path_ops)`);
  }
}
