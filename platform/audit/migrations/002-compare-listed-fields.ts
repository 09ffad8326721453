import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

// Its one argument is a TriggerPlan: see audit-triggers.ts. It runs for every row that is written, so it keeps to plain
// expressions, which cost a fraction of a query, and matches only the names of custom fields against the pattern.
// `audit__row_changed` stays, to serve each table until a start has replaced its trigger.
const TRIGGER = `
  CREATE FUNCTION audit__record_change() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE
    plan jsonb := TG_ARGV[0];
    omitted text[] := plan->>'omitted';
    old_row jsonb := to_jsonb(OLD);
    new_row jsonb := to_jsonb(NEW);
    was jsonb := CASE WHEN old_row IS NOT NULL THEN jsonb '{}' END;
    becomes jsonb := CASE WHEN new_row IS NOT NULL THEN jsonb '{}' END;
    field text[];
  BEGIN
    IF old_row - omitted = new_row - omitted THEN RETURN NULL; END IF;
    FOREACH field SLICE 1 IN ARRAY (plan->>'fields')::text[] LOOP
      CONTINUE WHEN coalesce(old_row->field[1], 'null') = coalesce(new_row->field[1], 'null');
      IF field[3] <> 'custom' THEN
        IF was IS NOT NULL THEN
          was := was || jsonb_build_object(field[2],
            audit__shown(old_row->field[1], field[3] = 'secret', field[3] = 'decimal'));
        END IF;
        becomes := becomes || jsonb_build_object(field[2],
          audit__shown(new_row->field[1], field[3] = 'secret', field[3] = 'decimal'));
      ELSIF coalesce(old_row->'ext', '{}') <> coalesce(new_row->'ext', '{}') THEN
        SELECT was || coalesce(jsonb_object_agg(name, audit__shown(old_fields->name, is_secret, false)), '{}'),
          becomes || coalesce(jsonb_object_agg(name, audit__shown(new_fields->name, is_secret, false)), '{}')
        INTO was, becomes
        FROM audit__fields(jsonb_build_object('ext', old_row->'ext')) old_fields,
          audit__fields(jsonb_build_object('ext', new_row->'ext')) new_fields,
          jsonb_object_keys(old_fields || new_fields) name,
          LATERAL (SELECT name ~* (plan->>'secretPattern') AS is_secret) matched
        WHERE coalesce(old_fields->name, 'null') <> coalesce(new_fields->name, 'null');
      END IF;
    END LOOP;
    IF was = '{}' AND becomes = '{}' THEN RETURN NULL; END IF;

    INSERT INTO audit__entry (actor, correlation_id, entity, record_id, part, part_id, action, before, after)
    VALUES (
      coalesce(nullif(current_setting('vibe_erp.actor', true), ''), 'system:database'),
      nullif(current_setting('vibe_erp.correlation_id', true), ''),
      plan->>'entity', coalesce(new_row, old_row)->>(plan->>'idColumn'),
      plan->>'part', CASE WHEN plan ? 'part' THEN coalesce(new_row, old_row)->>'id' END,
      CASE TG_OP WHEN 'INSERT' THEN 'create' WHEN 'DELETE' THEN 'delete' ELSE 'update' END,
      nullif(was, '{}'), nullif(becomes, '{}'));
    RETURN NULL;
  END $$;

  REVOKE ALL ON FUNCTION audit__record_change FROM PUBLIC`;

export class CompareListedFields implements Migration {
  readonly name = '002-compare-listed-fields';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(TRIGGER);
  }
}
