CREATE TABLE plugin_printingshop__ink_recipe (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  code text NOT NULL UNIQUE,
  name text NOT NULL,
  cyan integer NOT NULL CHECK (cyan BETWEEN 0 AND 100),
  magenta integer NOT NULL CHECK (magenta BETWEEN 0 AND 100),
  yellow integer NOT NULL CHECK (yellow BETWEEN 0 AND 100),
  black integer NOT NULL CHECK (black BETWEEN 0 AND 100),
  created_at timestamptz NOT NULL DEFAULT now()
);
