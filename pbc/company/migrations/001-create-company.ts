import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

export class CreateCompany implements Migration {
  readonly name = '001-create-company';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE company__profile (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        name text NOT NULL,
        street text, postal_code text, city text, region text, country_code text,
        tax_id text, email text, phone text, bank_details text,
        currency_code text NOT NULL CHECK (currency_code ~ '^[A-Z]{3}$'),
        time_zone text NOT NULL,
        logo_sha256 text,
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX company__profile_only_one ON company__profile ((true));
      INSERT INTO company__profile (name, currency_code, time_zone) VALUES ('My company', 'USD', 'UTC');

      CREATE TABLE company__logo (
        company_id uuid PRIMARY KEY REFERENCES company__profile,
        content_type text NOT NULL,
        bytes bytea NOT NULL
      );

      CREATE TABLE company__number_series (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        code text NOT NULL UNIQUE,
        prefix text NOT NULL,
        digits integer NOT NULL DEFAULT 6 CHECK (digits BETWEEN 1 AND 12),
        sequence_name text UNIQUE,
        gapless boolean NOT NULL GENERATED ALWAYS AS (sequence_name IS NULL) STORED,
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now()
      );

      CREATE TABLE company__number_counter (
        series_code text NOT NULL,
        prefix text NOT NULL,
        first_number bigint NOT NULL DEFAULT 1,
        last_number bigint NOT NULL CHECK (last_number >= first_number - 1),
        PRIMARY KEY (series_code, prefix)
      )`);
  }
}
