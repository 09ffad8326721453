CREATE TABLE plugin_printingshop__quote (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  code text NOT NULL UNIQUE,
  customer_name text NOT NULL,
  -- The core's records are named by code: a plug-in's tables cannot refer to the core's.
  item_code text NOT NULL,
  item_name text NOT NULL,
  quantity numeric NOT NULL CHECK (quantity > 0),
  unit text NOT NULL,
  status text NOT NULL DEFAULT 'DRAFT' CHECK (status IN ('DRAFT', 'IN_REVIEW', 'APPROVED', 'REJECTED')),
  press_id text,
  remarks text,
  job_card_key text,
  created_at timestamptz NOT NULL DEFAULT now(),
  CHECK (job_card_key IS NULL OR status = 'APPROVED')
);

CREATE TABLE plugin_printingshop__quote_line (
  quote_id uuid NOT NULL REFERENCES plugin_printingshop__quote ON DELETE CASCADE,
  line_number integer NOT NULL,
  description text NOT NULL,
  plate_id uuid REFERENCES plugin_printingshop__plate,
  quantity numeric NOT NULL CHECK (quantity > 0),
  unit_price numeric NOT NULL CHECK (unit_price >= 0),
  -- Money is multiplied and rounded here, as JavaScript's numbers are floats.
  amount numeric NOT NULL GENERATED ALWAYS AS (round(quantity * unit_price, 2)) STORED,
  PRIMARY KEY (quote_id, line_number)
);
