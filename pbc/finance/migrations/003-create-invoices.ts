import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

const RECORD_COLUMNS = `
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    version integer NOT NULL DEFAULT 1,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()`;

const RATES = `
  CREATE TABLE finance__exchange_rate (${RECORD_COLUMNS},
    currency_code text COLLATE "C" NOT NULL,
    date date NOT NULL,
    foreign_units numeric NOT NULL CHECK (foreign_units > 0),
    company_units numeric NOT NULL CHECK (company_units > 0),
    UNIQUE (currency_code, date)
  )`;

const INVOICES = `
  CREATE TABLE finance__invoice (${RECORD_COLUMNS},
    kind text COLLATE "C" NOT NULL CHECK (kind IN ('INVOICE', 'CREDIT_NOTE', 'BILL', 'SUPPLIER_CREDIT_NOTE')),
    number text COLLATE "C" NOT NULL,
    date date NOT NULL,
    due_date date NOT NULL CHECK (due_date >= date),
    partner_code text COLLATE "C" NOT NULL,
    partner_name text NOT NULL,
    partner_tax_id text,
    billing_address jsonb NOT NULL,
    reference text,
    note text,
    order_id uuid,
    order_code text COLLATE "C",
    credited_invoice_id uuid REFERENCES finance__invoice,
    currency_code text NOT NULL,
    foreign_units numeric NOT NULL CHECK (foreign_units > 0),
    company_units numeric NOT NULL CHECK (company_units > 0),
    prices_include_tax boolean NOT NULL,
    net_total numeric NOT NULL,
    tax_total numeric NOT NULL,
    total numeric NOT NULL CHECK (total = net_total + tax_total),
    open_amount numeric NOT NULL CHECK (open_amount BETWEEN 0 AND total),
    company_total numeric NOT NULL,
    company_open_amount numeric NOT NULL CHECK (company_open_amount BETWEEN 0 AND company_total),
    journal_entry_id uuid REFERENCES finance__entry,
    cancelled_on date CHECK (cancelled_on IS NULL OR open_amount = 0),
    status text COLLATE "C" NOT NULL GENERATED ALWAYS AS (CASE
      WHEN cancelled_on IS NOT NULL THEN 'CANCELLED'
      WHEN open_amount = 0 THEN 'PAID'
      WHEN open_amount < total THEN 'PARTLY_PAID'
      ELSE 'OPEN' END) STORED,
    UNIQUE (number, kind),
    CHECK (open_amount > 0 OR company_open_amount = 0)
  );
  CREATE INDEX ON finance__invoice (date, number, kind);
  CREATE INDEX ON finance__invoice (status, kind);
  CREATE INDEX ON finance__invoice (partner_code);
  CREATE INDEX ON finance__invoice (order_id);
  CREATE INDEX ON finance__invoice (order_code);
  CREATE INDEX ON finance__invoice (credited_invoice_id) WHERE credited_invoice_id IS NOT NULL;

  CREATE TABLE finance__invoice_line (
    invoice_id uuid NOT NULL REFERENCES finance__invoice,
    position integer NOT NULL,
    item_code text COLLATE "C",
    description text NOT NULL,
    quantity numeric NOT NULL CHECK (quantity > 0),
    uom_code text,
    unit_price numeric NOT NULL,
    discount_percent numeric NOT NULL,
    tax_percent numeric NOT NULL,
    net_amount numeric NOT NULL,
    tax_amount numeric NOT NULL,
    gross_amount numeric NOT NULL CHECK (gross_amount = net_amount + tax_amount),
    account_code text,
    order_line integer,
    received_value numeric,
    PRIMARY KEY (invoice_id, position)
  )`;

const PAYMENTS = `
  CREATE TABLE finance__payment (${RECORD_COLUMNS},
    number text COLLATE "C" NOT NULL UNIQUE,
    date date NOT NULL,
    invoice_id uuid NOT NULL REFERENCES finance__invoice,
    invoice_number text COLLATE "C" NOT NULL,
    partner_code text COLLATE "C" NOT NULL,
    direction text NOT NULL CHECK (direction IN ('IN', 'OUT')),
    currency_code text NOT NULL,
    amount numeric NOT NULL CHECK (amount > 0),
    company_amount numeric NOT NULL,
    booked_amount numeric NOT NULL,
    account_code text COLLATE "C" NOT NULL,
    reference text,
    journal_entry_id uuid REFERENCES finance__entry,
    reversed_on date,
    status text NOT NULL GENERATED ALWAYS AS (CASE WHEN reversed_on IS NULL THEN 'POSTED' ELSE 'REVERSED' END) STORED
  );
  CREATE INDEX ON finance__payment (date, number);
  CREATE INDEX ON finance__payment (invoice_id);
  CREATE INDEX ON finance__payment (partner_code)`;

// Every change of an open amount with its day, from which ageing works out what was open on an earlier one.
const SETTLEMENTS = `
  CREATE TABLE finance__settlement (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    invoice_id uuid NOT NULL REFERENCES finance__invoice,
    date date NOT NULL,
    amount numeric NOT NULL,
    company_amount numeric NOT NULL
  );
  CREATE INDEX ON finance__settlement (date)`;

const SET_OFFS = `
  CREATE TABLE finance__set_off (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    credit_id uuid NOT NULL REFERENCES finance__invoice,
    invoice_id uuid NOT NULL REFERENCES finance__invoice,
    date date NOT NULL,
    amount numeric NOT NULL CHECK (amount > 0),
    credit_value numeric NOT NULL,
    invoice_value numeric NOT NULL,
    journal_entry_id uuid REFERENCES finance__entry
  );
  CREATE INDEX ON finance__set_off (credit_id)`;

// The trigger's arguments are the columns that may change.
const NEVER_CHANGED = `
  CREATE FUNCTION finance__keep_posted_columns() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE
    changing text[] := TG_ARGV || ARRAY['status', 'search_text', 'version', 'updated_at'];
  BEGIN
    IF to_jsonb(NEW) - changing <> to_jsonb(OLD) - changing THEN
      RAISE EXCEPTION 'What is posted in % never changes: reverse it.', TG_TABLE_NAME;
    END IF;
    RETURN NEW;
  END $$;
  CREATE TRIGGER kept BEFORE UPDATE ON finance__invoice
    FOR EACH ROW EXECUTE FUNCTION finance__keep_posted_columns('open_amount', 'company_open_amount', 'cancelled_on');
  CREATE TRIGGER kept BEFORE UPDATE ON finance__payment
    FOR EACH ROW EXECUTE FUNCTION finance__keep_posted_columns('reversed_on');
  CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON finance__invoice
    FOR EACH STATEMENT EXECUTE FUNCTION finance__refuse_change();
  CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON finance__payment
    FOR EACH STATEMENT EXECUTE FUNCTION finance__refuse_change();
  CREATE TRIGGER never_changed BEFORE UPDATE OR DELETE OR TRUNCATE ON finance__invoice_line
    FOR EACH STATEMENT EXECUTE FUNCTION finance__refuse_change();
  CREATE TRIGGER never_changed BEFORE UPDATE OR DELETE OR TRUNCATE ON finance__settlement
    FOR EACH STATEMENT EXECUTE FUNCTION finance__refuse_change();
  CREATE TRIGGER never_changed BEFORE UPDATE OR DELETE OR TRUNCATE ON finance__set_off
    FOR EACH STATEMENT EXECUTE FUNCTION finance__refuse_change()`;

export class CreateInvoices implements Migration {
  readonly name = '003-create-invoices';

  async up(runner: QueryRunner): Promise<void> {
    for (const step of [RATES, INVOICES, PAYMENTS, SETTLEMENTS, SET_OFFS, NEVER_CHANGED]) await runner.query(step);
  }
}
