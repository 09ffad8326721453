import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

const TABLE = `
  CREATE TABLE audit__entry (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at timestamptz NOT NULL DEFAULT clock_timestamp(),
    actor text NOT NULL,
    correlation_id text,
    entity text COLLATE "C" NOT NULL,
    record_id text COLLATE "C" NOT NULL,
    part text,
    part_id text,
    action text NOT NULL,
    before jsonb,
    after jsonb
  );
  CREATE INDEX ON audit__entry (record_id, id);
  CREATE INDEX ON audit__entry (entity, id);
  CREATE INDEX ON audit__entry USING brin (at);

  CREATE FUNCTION audit__refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE EXCEPTION 'The audit trail is append-only.';
  END $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit__entry
    FOR EACH STATEMENT EXECUTE FUNCTION audit__refuse_change()`;

// Each custom field counts as a field of its own, so that changing one does not show them all.
const FIELDS = `
  CREATE FUNCTION audit__fields(state jsonb) RETURNS TABLE (field text, value jsonb) LANGUAGE sql IMMUTABLE AS $$
    SELECT key, value FROM jsonb_each(state)
    WHERE value <> 'null' AND NOT (key = 'ext' AND jsonb_typeof(value) = 'object')
    UNION ALL
    SELECT 'ext.' || key, value FROM jsonb_each(CASE jsonb_typeof(state->'ext') WHEN 'object' THEN state->'ext' END)
  $$`;

const APPEND = `
  CREATE FUNCTION audit__append(
    entity text, record_id text, part text, part_id text, old_state jsonb, new_state jsonb, secret_pattern text,
    actor text, correlation_id text
  ) RETURNS void LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $$
  BEGIN
    INSERT INTO audit__entry (actor, correlation_id, entity, record_id, part, part_id, action, before, after)
    SELECT actor, correlation_id, entity, record_id, part, part_id,
      CASE WHEN old_state IS NULL THEN 'create' WHEN new_state IS NULL THEN 'delete' ELSE 'update' END,
      jsonb_object_agg(field, CASE WHEN field ~* secret_pattern THEN '"[hidden]"' ELSE was.value END)
        FILTER (WHERE old_state IS NOT NULL),
      jsonb_object_agg(field, CASE WHEN field ~* secret_pattern THEN '"[hidden]"' ELSE becomes.value END)
        FILTER (WHERE new_state IS NOT NULL)
    FROM audit__fields(old_state) was FULL JOIN audit__fields(new_state) becomes USING (field)
    WHERE was.value IS DISTINCT FROM becomes.value
    HAVING count(*) > 0 OR old_state IS NULL OR new_state IS NULL;
  END $$`;

// Its one argument is a TriggerPlan: see audit-triggers.ts.
const TRIGGER = `
  CREATE FUNCTION audit__state(stored jsonb, plan jsonb) RETURNS jsonb LANGUAGE plpgsql IMMUTABLE STRICT
  SET plan_cache_mode = force_generic_plan AS $$
  BEGIN
    RETURN (
      SELECT coalesce(jsonb_object_agg(field, CASE WHEN plan->'decimals' ? name THEN to_jsonb(stored->>name) ELSE stored->name END), '{}')
      FROM jsonb_each_text(plan->'fields') AS columns (name, field));
  END $$;

  CREATE FUNCTION audit__row_changed() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE
    plan jsonb := TG_ARGV[0];
    old_row jsonb := to_jsonb(OLD);
    new_row jsonb := to_jsonb(NEW);
    known jsonb := coalesce(new_row, old_row);
  BEGIN
    PERFORM audit__append(
      plan->>'entity', known->>(plan->>'idColumn'), plan->>'part', CASE WHEN plan ? 'part' THEN known->>'id' END,
      audit__state(old_row, plan), audit__state(new_row, plan), plan->>'secretPattern',
      coalesce(nullif(current_setting('vibe_erp.actor', true), ''), 'system:database'),
      nullif(current_setting('vibe_erp.correlation_id', true), ''));
    RETURN NULL;
  END $$;

  REVOKE ALL ON FUNCTION audit__append, audit__row_changed FROM PUBLIC`;

export class CreateAuditTrail implements Migration {
  readonly name = '001-create-audit-trail';

  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [TABLE, FIELDS, APPEND, TRIGGER]) await runner.query(statements);
  }
}
