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
  CREATE FUNCTION audit__fields(state jsonb) RETURNS jsonb LANGUAGE plpgsql IMMUTABLE AS $$
  BEGIN
    IF jsonb_typeof(state->'ext') IS DISTINCT FROM 'object' THEN RETURN coalesce(state, '{}'); END IF;
    IF state->'ext' = '{}' THEN RETURN state - 'ext'; END IF;
    RETURN (state - 'ext') || (SELECT jsonb_object_agg('ext.' || key, value) FROM jsonb_each(state->'ext'));
  END $$;

  CREATE FUNCTION audit__shown(value jsonb, is_secret boolean, is_decimal boolean) RETURNS jsonb LANGUAGE sql STABLE AS $$
    SELECT CASE WHEN is_secret THEN '"[hidden]"' WHEN is_decimal THEN to_jsonb(value #>> '{}') ELSE value END
  $$`;

// It runs for every row that is written, so it is one statement with no join, and looks only at the fields that differ.
const APPEND = `
  CREATE FUNCTION audit__append(
    entity text, record_id text, part text, part_id text, old_state jsonb, new_state jsonb, secret_pattern text,
    actor text, correlation_id text, field_names jsonb DEFAULT '{}', decimals jsonb DEFAULT '[]'
  ) RETURNS void LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $$
  DECLARE
    was jsonb := audit__fields(old_state);
    becomes jsonb := audit__fields(new_state);
  BEGIN
    INSERT INTO audit__entry (actor, correlation_id, entity, record_id, part, part_id, action, before, after)
    SELECT actor, correlation_id, entity, record_id, part, part_id,
      CASE WHEN old_state IS NULL THEN 'create' WHEN new_state IS NULL THEN 'delete' ELSE 'update' END,
      jsonb_object_agg(field, audit__shown(was->name, field ~* secret_pattern, decimals ? name))
        FILTER (WHERE old_state IS NOT NULL),
      jsonb_object_agg(field, audit__shown(becomes->name, field ~* secret_pattern, decimals ? name))
        FILTER (WHERE new_state IS NOT NULL)
    FROM (SELECT name, coalesce(field_names->>name, name) AS field FROM jsonb_object_keys(was || becomes) name) fields
    WHERE coalesce(was->name, 'null') <> coalesce(becomes->name, 'null')
    HAVING count(*) > 0 OR old_state IS NULL OR new_state IS NULL;
  END $$`;

// Its one argument is a TriggerPlan: see audit-triggers.ts.
const TRIGGER = `
  CREATE FUNCTION audit__row_changed() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE
    plan jsonb := TG_ARGV[0];
    omitted text[] := plan->>'omitted';
    old_row jsonb := to_jsonb(OLD);
    new_row jsonb := to_jsonb(NEW);
    known jsonb := coalesce(new_row, old_row);
  BEGIN
    IF old_row - omitted = new_row - omitted THEN RETURN NULL; END IF;
    PERFORM audit__append(
      plan->>'entity', known->>(plan->>'idColumn'), plan->>'part', CASE WHEN plan ? 'part' THEN known->>'id' END,
      old_row - omitted, new_row - omitted, plan->>'secretPattern',
      coalesce(nullif(current_setting('vibe_erp.actor', true), ''), 'system:database'),
      nullif(current_setting('vibe_erp.correlation_id', true), ''), plan->'fields', plan->'decimals');
    RETURN NULL;
  END $$;

  REVOKE ALL ON FUNCTION audit__append, audit__row_changed FROM PUBLIC`;

export class CreateAuditTrail implements Migration {
  readonly name = '001-create-audit-trail';

  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [TABLE, FIELDS, APPEND, TRIGGER]) await runner.query(statements);
  }
}
