import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

/** The columns in which `?search=` looks, by table. */
const SEARCHED = {
  finance__entry: ['source_code', 'partner_code', 'description'],
  finance__invoice: ['number', 'partner_code', 'partner_name', 'reference', 'order_code'],
};

function addSearchText(table: string, columns: readonly string[]): string {
  const joined = columns.map((column) => `coalesce(${column}, '')`).join(` || ' ' || `);
  return `ALTER TABLE ${table} ADD search_text text GENERATED ALWAYS AS (lower((${joined}) COLLATE "default")) STORED`;
}

// A database's owner may install pg_trgm. Where PostgreSQL comes without it, a search reads every row instead.
function indexTrigrams(table: string): string {
  return `
    DO $$ BEGIN
      CREATE EXTENSION IF NOT EXISTS pg_trgm;
      EXECUTE format('CREATE INDEX ON ${table} USING gin (search_text %s.gin_trgm_ops) WITH (gin_pending_list_limit = 256)',
        (SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'pg_trgm'));
    EXCEPTION WHEN feature_not_supported OR undefined_file OR insufficient_privilege THEN
      RAISE WARNING 'Searches in ${table} have no index: %', SQLERRM;
    END $$`;
}

export class IndexSearch implements Migration {
  readonly name = '004-index-search';

  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(SEARCHED)) {
      await runner.query(addSearchText(table, columns));
      await runner.query(indexTrigrams(table));
    }
  }
}
