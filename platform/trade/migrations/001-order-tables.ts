/** The first schema of sales and of purchasing. It is part of their migrations, and so never changes. */
export function orderTables(module: string, deliveredStatuses: string): string {
  return `
    CREATE TABLE ${module}__order (
      id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
      code text NOT NULL UNIQUE,
      status text NOT NULL DEFAULT 'DRAFT'
        CHECK (status IN ('DRAFT', 'QUOTED', 'CONFIRMED', ${deliveredStatuses}, 'CLOSED', 'CANCELLED')),
      invoice_status text NOT NULL DEFAULT 'NOT_INVOICED'
        CHECK (invoice_status IN ('NOT_INVOICED', 'PARTLY_INVOICED', 'INVOICED')),
      partner_code text NOT NULL,
      partner_name text NOT NULL,
      date date NOT NULL,
      delivery_date date,
      valid_until date,
      reference text,
      note text,
      currency_code text NOT NULL,
      prices_include_tax boolean NOT NULL,
      net_total numeric NOT NULL CHECK (net_total >= 0),
      tax_total numeric NOT NULL CHECK (tax_total >= 0),
      total numeric NOT NULL CHECK (total = net_total + tax_total),
      ext jsonb NOT NULL DEFAULT '{}',
      version integer NOT NULL DEFAULT 1,
      created_at timestamptz NOT NULL DEFAULT now(),
      updated_at timestamptz NOT NULL DEFAULT now()
    );
    CREATE INDEX ON ${module}__order (date, code);
    CREATE INDEX ON ${module}__order (partner_code, date);

    CREATE TABLE ${module}__line (
      id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
      order_id uuid NOT NULL REFERENCES ${module}__order,
      line_no integer NOT NULL CHECK (line_no > 0),
      item_code text NOT NULL,
      item_type text NOT NULL CHECK (item_type IN ('GOOD', 'SERVICE')),
      description text NOT NULL,
      quantity numeric NOT NULL CHECK (quantity > 0),
      uom_code text NOT NULL,
      base_quantity numeric NOT NULL CHECK (base_quantity > 0),
      unit_price numeric NOT NULL CHECK (unit_price >= 0),
      discount_percent numeric NOT NULL CHECK (discount_percent BETWEEN 0 AND 100),
      tax_percent numeric NOT NULL CHECK (tax_percent BETWEEN 0 AND 100),
      net_amount numeric NOT NULL,
      tax_amount numeric NOT NULL,
      delivered_quantity numeric NOT NULL DEFAULT 0 CHECK (delivered_quantity BETWEEN 0 AND quantity),
      returned_quantity numeric NOT NULL DEFAULT 0
        CHECK (returned_quantity BETWEEN 0 AND CASE item_type WHEN 'GOOD' THEN delivered_quantity ELSE quantity END),
      invoiced_quantity numeric NOT NULL DEFAULT 0 CHECK (invoiced_quantity BETWEEN 0 AND quantity),
      invoiced_net numeric NOT NULL DEFAULT 0,
      invoiced_tax numeric NOT NULL DEFAULT 0,
      UNIQUE (order_id, line_no)
    );

    CREATE TABLE ${module}__delivery (
      id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
      number text NOT NULL UNIQUE,
      kind text NOT NULL CHECK (kind IN ('DELIVERY', 'RETURN')),
      order_id uuid NOT NULL REFERENCES ${module}__order,
      date date NOT NULL,
      reference text,
      note text,
      lines jsonb NOT NULL CHECK (jsonb_array_length(lines) > 0),
      version integer NOT NULL DEFAULT 1,
      created_at timestamptz NOT NULL DEFAULT now(),
      updated_at timestamptz NOT NULL DEFAULT now()
    );
    CREATE INDEX ON ${module}__delivery (order_id);
    CREATE INDEX ON ${module}__delivery (date, number)`;
}
