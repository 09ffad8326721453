import { message, type FieldProblemInput, type Message } from '../../api/v1/index.js';
import type { Database } from '../persistence/database.js';

const MAX_CODES_NAMED = 30;

interface Entry {
  readonly code: string;
  readonly name: string;
  readonly archived: boolean;
}

/** A small table, such as the units, whose codes other records name. */
export class CodeBook<Row extends Entry = Entry> {
  readonly byCode: ReadonlyMap<string, Row>;
  private readonly codesBySpelling = new Map<string, string | undefined>();

  constructor(
    rows: readonly Row[],
    private readonly noun: Message,
    synonyms: readonly { readonly code: string; readonly words: readonly string[] }[] = [],
  ) {
    this.byCode = new Map(rows.map((row) => [row.code, row]));
    for (const { code, words } of [...synonyms, ...rows.map(({ code, name }) => ({ code, words: [name] }))]) {
      for (const word of words.map((written) => written.toLowerCase())) {
        // A name that two records share means neither.
        this.codesBySpelling.set(word, this.codesBySpelling.has(word) ? undefined : code);
      }
    }
    for (const { code } of rows) this.codesBySpelling.set(code.toLowerCase(), code);
  }

  static async load(database: Database, table: string, noun: Message): Promise<CodeBook> {
    return new CodeBook(await database.query<Entry>(`SELECT code, name, archived FROM ${table}`), noun);
  }

  /** The code that a person means by a code or name in any letter case. Anything else comes back as it is. */
  codeFor<Written extends string | null | undefined>(written: Written): Written | string {
    return (written && this.codesBySpelling.get(written.toLowerCase())) ?? written;
  }

  /** Nothing if the code is left out, or names a record that is not archived. */
  problemsWith(field: string, code: string | null | undefined): FieldProblemInput[] {
    if (!code) return [];
    const { noun } = this;
    const row = this.byCode.get(code);
    if (row) return row.archived ? [{ field, message: message('records.code.archived', { noun, code }) }] : [];
    const usable = [...this.byCode.values()].filter(({ archived }) => !archived).map((entry) => entry.code);
    const known = usable.sort().slice(0, MAX_CODES_NAMED);
    return [{ field, message: message('records.code.unknown', { noun, code, count: known.length, known }) }];
  }
}
