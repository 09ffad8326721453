import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

const ACCOUNTS = `
  CREATE TABLE finance__account (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    code text COLLATE "C" NOT NULL UNIQUE,
    name text NOT NULL,
    type text NOT NULL CHECK (type IN ('ASSET', 'LIABILITY', 'EQUITY', 'INCOME', 'EXPENSE')),
    archived boolean NOT NULL DEFAULT false,
    version integer NOT NULL DEFAULT 1,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE TABLE finance__account_role (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    role text COLLATE "C" NOT NULL UNIQUE,
    account_code text COLLATE "C" NOT NULL REFERENCES finance__account (code)
  )`;

const CLOSING = `
  CREATE TABLE finance__closing (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), closed_through date);
  CREATE UNIQUE INDEX finance__closing_is_single ON finance__closing ((true));
  INSERT INTO finance__closing DEFAULT VALUES`;

// Lines have no foreign keys, each of which would lock an account's row for every line. The triggers below tie a line
// to its entry and, through its day's total, to its account.
const JOURNAL = `
  CREATE TABLE finance__entry (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    number bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    date date NOT NULL,
    source_type text COLLATE "C" NOT NULL,
    source_code text COLLATE "C",
    partner_code text COLLATE "C",
    description text,
    total numeric NOT NULL CHECK (total > 0),
    line_count integer NOT NULL,
    reversal_of uuid REFERENCES finance__entry,
    posted_by text NOT NULL DEFAULT coalesce(nullif(current_setting('vibe_erp.actor', true), ''), 'system:database'),
    posted_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE UNIQUE INDEX ON finance__entry (reversal_of) WHERE reversal_of IS NOT NULL;
  CREATE INDEX ON finance__entry (date, number);
  CREATE INDEX ON finance__entry (source_type);
  CREATE INDEX ON finance__entry (source_code);
  CREATE INDEX ON finance__entry (partner_code);

  CREATE TABLE finance__entry_line (
    entry_number bigint NOT NULL,
    position integer NOT NULL CHECK (position > 0),
    date date NOT NULL,
    account_code text COLLATE "C" NOT NULL,
    role text,
    description text,
    debit numeric NOT NULL,
    credit numeric NOT NULL,
    PRIMARY KEY (entry_number, position),
    CONSTRAINT finance__line_has_one_side CHECK (least(debit, credit) = 0 AND greatest(debit, credit) > 0)
  );
  CREATE INDEX ON finance__entry_line (account_code, date, entry_number, position)`;

const NEVER_CHANGED = `
  CREATE FUNCTION finance__refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE EXCEPTION 'What is posted in % never changes: reverse it.', TG_TABLE_NAME;
  END $$;
  CREATE TRIGGER never_changed BEFORE UPDATE OR DELETE OR TRUNCATE ON finance__entry
    FOR EACH STATEMENT EXECUTE FUNCTION finance__refuse_change();
  CREATE TRIGGER never_changed BEFORE UPDATE OR DELETE OR TRUNCATE ON finance__entry_line
    FOR EACH STATEMENT EXECUTE FUNCTION finance__refuse_change()`;

// An entry and all of its lines come in one statement. They take every position up to its line count, so the primary
// key leaves no room to add any later.
const WHOLE_AND_BALANCED = `
  CREATE FUNCTION finance__check_entries() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE
    closed date := (SELECT closed_through FROM finance__closing);
  BEGIN
    IF EXISTS (SELECT FROM added WHERE date <= closed) THEN
      RAISE check_violation USING MESSAGE = 'The period is closed.', CONSTRAINT = 'finance__period_is_open',
        DETAIL = to_char(closed, 'YYYY-MM-DD');
    END IF;
    IF EXISTS (SELECT FROM added WHERE (
      SELECT true FROM finance__entry_line WHERE entry_number = added.number AND position = 1) IS NULL
    ) THEN
      RAISE EXCEPTION 'A journal entry must come with its lines.';
    END IF;
    RETURN NULL;
  END $$;
  CREATE TRIGGER whole AFTER INSERT ON finance__entry REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION finance__check_entries();

  CREATE FUNCTION finance__check_lines() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    IF EXISTS (
      SELECT FROM (
        SELECT entry_number, date, sum(debit) AS debit, sum(credit) AS credit, count(*) AS lines, max(position) AS last
        FROM added GROUP BY entry_number, date) given
      WHERE (
        SELECT (entry.date, entry.total, entry.total, entry.line_count, entry.line_count)
          = (given.date, given.debit, given.credit, given.lines, given.last)
        FROM finance__entry entry WHERE entry.number = given.entry_number) IS NOT TRUE
    ) THEN
      RAISE EXCEPTION 'The lines of a journal entry must come together, and balance.';
    END IF;
    RETURN NULL;
  END $$;
  CREATE TRIGGER balanced AFTER INSERT ON finance__entry_line REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION finance__check_lines()`;

// Balances are read from these totals. A posting adds to any row of its account and day that no other transaction
// holds, or else starts one: nobody waits, and a day has no more rows than it had postings at one moment.
const DAY_TOTALS = `
  CREATE TABLE finance__day_total (
    id bigserial PRIMARY KEY,
    account_code text COLLATE "C" NOT NULL REFERENCES finance__account (code),
    date date NOT NULL,
    debit numeric NOT NULL,
    credit numeric NOT NULL,
    line_count bigint NOT NULL
  ) WITH (fillfactor = 80);
  CREATE INDEX ON finance__day_total (account_code, date);

  CREATE FUNCTION finance__add_to_totals() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    INSERT INTO finance__day_total AS total
    SELECT
      coalesce(
        (SELECT id FROM finance__day_total free WHERE free.account_code = change.account_code AND free.date = change.date
         LIMIT 1 FOR UPDATE SKIP LOCKED),
        nextval('finance__day_total_id_seq')),
      change.*
    FROM (SELECT account_code, date, sum(debit), sum(credit), count(*) FROM added GROUP BY account_code, date) change
    ON CONFLICT (id) DO UPDATE SET
      debit = total.debit + excluded.debit,
      credit = total.credit + excluded.credit,
      line_count = total.line_count + excluded.line_count;
    RETURN NULL;
  END $$;
  CREATE TRIGGER totalled AFTER INSERT ON finance__entry_line REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION finance__add_to_totals();
  CREATE TRIGGER only_by_posting BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON finance__day_total
    FOR EACH STATEMENT WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION finance__refuse_change()`;

export class CreateJournal implements Migration {
  readonly name = '001-create-journal';

  async up(runner: QueryRunner): Promise<void> {
    for (const step of [ACCOUNTS, CLOSING, JOURNAL, NEVER_CHANGED, WHOLE_AND_BALANCED, DAY_TOTALS]) {
      await runner.query(step);
    }
  }
}
