import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

const LETTER_PAIRS = `
  CREATE FUNCTION finance__letter_pairs(words text) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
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
// Without statistics the planner takes the index even for a word that every entry has. Reading the table instead would
// work out each row's pairs, which takes seconds.
const INDEX = `
  DROP INDEX IF EXISTS finance__entry_search_text_idx;
  CREATE INDEX finance__entry_by_letter_pairs ON finance__entry
    USING gin ((finance__letter_pairs(search_text) COLLATE "C")) WITH (gin_pending_list_limit = 256);
  ALTER INDEX finance__entry_by_letter_pairs ALTER COLUMN 1 SET STATISTICS 0`;

export class IndexLetterPairs implements Migration {
  readonly name = '005-index-letter-pairs';

  async up(runner: QueryRunner): Promise<void> {
    for (const step of [LETTER_PAIRS, INDEX]) await runner.query(step);
  }
}
