import { LimitError } from '../../faults.js';
import type { Value } from '../../java/index.js';
import { valueConverter } from '../plain-rows.js';
import { badValue } from '../record-source.js';
import { readTimeZone } from '../render-input.js';
import { buildStatement, expandQuery, findParameter, type QueryParameter } from './build-statement.js';
import { columnConverter } from './column-values.js';
import { toInputValue } from './input-values.js';
import type { QueryRunner } from './query-runner.js';
import { runQuery } from './sql-source.js';

export interface Selection {
  /** With `$P{}`, `$P!{}` and `$X{}`, as in a template. */
  readonly sql: string;
  /** The parameters that the query may name. If left out, those that have a value, by their shape. */
  readonly declared?: readonly QueryParameter[];
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly timeZone?: string;
  /** A longer result is refused. */
  readonly maxRows: number;
}

export interface SelectedRows {
  readonly columns: readonly string[];
  /** In the order of `columns`, as a render input would spell them: decimals and dates are strings. */
  readonly rows: readonly (readonly unknown[])[];
}

const MAX_CHARACTERS = 64 * 1024 * 1024;

/** Runs a query as a template would, without one. */
export async function selectRows(runner: QueryRunner, selection: Selection): Promise<SelectedRows> {
  const { sql, maxRows } = selection;
  const given = new Map(Object.entries(selection.parameters ?? {}));
  const declared = selection.declared ?? [...given.keys()].map((name) => ({ name, className: 'java.lang.Object' }));
  const timeZone = readTimeZone(selection.timeZone ?? 'UTC');
  const parameter = (name: string): Value =>
    valueConverter(findParameter(declared, name).className, timeZone)(given.get(name));
  const scope = { declared, parameter, properties: new Map<string, string>(), timeZone };
  const statement = buildStatement(expandQuery(sql, scope), scope);

  const rows: unknown[][] = [];
  let columns: string[] = [];
  let characters = 0;
  for await (const batch of runQuery(runner, statement)) {
    for (const text of batch.rows.flat()) characters += text?.length ?? 0;
    if (rows.length + batch.rows.length > maxRows || characters > MAX_CHARACTERS)
      throw new LimitError(`the query may give at most ${maxRows} rows and ${MAX_CHARACTERS / 2 ** 20} MB`);
    columns = batch.columns.map(({ name }) => name);
    const converters = batch.columns.map(({ typeId }) => columnConverter(typeId, 'java.lang.Object', timeZone));
    const read = (text: string | null, index: number) => {
      try {
        return text === null ? null : (toInputValue(converters[index]!(text), timeZone) ?? null);
      } catch (error) {
        throw badValue(error, `row ${rows.length + 1}, column '${columns[index]}'`);
      }
    };
    for (const row of batch.rows) rows.push(row.map(read));
  }
  return { columns, rows };
}
