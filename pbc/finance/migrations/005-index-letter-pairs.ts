import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

// The stated cost has the planner take the index rather than call this for each row.
const LETTER_PAIRS = `
  CREATE FUNCTION finance__letter_pairs(words text) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 200 AS $$
  DECLARE
    pairs text[] := '{}';
    previous text := ' ';
    letter text;
  BEGIN
    FOREACH letter IN ARRAY string_to_array(words, NULL) LOOP
      IF previous <> ' ' AND letter <> ' ' THEN pairs := pairs || (previous || letter); END IF;
      previous := letter;
    END LOOP;
    RETURN pairs;
  END $$`;

// Trigrams serve no word of two letters, which most Chinese words are, and need an extension.
const INDEX = `
  DROP INDEX IF EXISTS finance__entry_search_text_idx;
  CREATE INDEX finance__entry_by_letter_pairs ON finance__entry
    USING gin ((finance__letter_pairs(search_text) COLLATE "C")) WITH (gin_pending_list_limit = 256);
  ANALYZE finance__entry`;

export class IndexLetterPairs implements Migration {
  readonly name = '005-index-letter-pairs';

  async up(runner: QueryRunner): Promise<void> {
    for (const step of [LETTER_PAIRS, INDEX]) await runner.query(step);
  }
}
