import { Injectable } from '@nestjs/common';
import { message, ValidationError, type Message } from '../../../api/v1/index.js';
import { CustomFields } from '../../entities/index.js';
import { invalidFields, type Form } from '../../http/index.js';
import { Messages } from '../../i18n/messages.js';
import { Database } from '../../persistence/database.js';
import type { ImportCounts, ImportDefinition } from './import-definition.js';
import { importFields } from './import-fields.js';
import type { ImportOptions, ImportResult } from './import-route.js';
import { MAX_ERRORS_LISTED } from './limits.js';
import { ColumnMatcher, type BoundColumn } from './match-columns.js';
import { rowProblem, RowReader, type ReadRow, type RowProblem } from './read-rows.js';
import { readTable } from './read-table.js';
import { errorForScreen, forScreen } from './screen-advice.js';

const ROWS_PREVIEWED = 20;
const ERRORS_IN_MESSAGE = 3;
const NOTHING: ImportCounts = { created: 0, updated: 0, unchanged: 0 };
const INDEXED_FIELD = /^\w+\[(\d+)\]\.?(.*)$/s;

/**
 * Stores the rows. To refuse some, it throws a `ValidationError` whose fields are like `rows[2].quantity` or
 * `lines[2].quantity`, where 2 is a position in `rows`. What it has written by then is undone.
 */
export type StoreRows<Row> = (rows: readonly Row[]) => Promise<ImportCounts>;

type PlacedProblem = RowProblem & { readonly column: string };

/** Rolls a savepoint back, and carries what was learned in it. */
class Undo extends Error {
  constructor(readonly counts: ImportCounts) {
    super('The import is only a trial.');
  }
}

/** Reads an uploaded table and stores all of its rows, or none. */
@Injectable()
export class Importer {
  constructor(
    private readonly database: Database,
    private readonly customFields: CustomFields,
    private readonly messages: Messages,
  ) {}

  run<Row extends object>(
    definition: ImportDefinition<Row>,
    form: Form,
    options: ImportOptions,
    store: StoreRows<Row>,
  ): Promise<ImportResult> {
    return this.importTable(definition, form, options, store).catch((error: unknown) => {
      throw options.advice === 'screen' ? errorForScreen(error) : error;
    });
  }

  private async importTable<Row extends object>(
    definition: ImportDefinition<Row>,
    form: Form,
    options: ImportOptions,
    store: StoreRows<Row>,
  ): Promise<ImportResult> {
    const customFields = definition.entity ? await this.customFields.of(definition.entity) : [];
    const matcher = new ColumnMatcher(importFields(definition, customFields), options);
    const table = await readTable(fileIn(form), options, matcher.isKnown);
    const { columns, warnings } = matcher.match(table);
    const bound = columns.filter((column): column is BoundColumn => column.field !== null);
    const reader = new RowReader(definition, table, bound, options);
    await reader.readAll();

    const { dryRun = false } = options;
    // The sound rows are tried even if others are not, so that one run shows every kind of fault.
    const outcome = await this.attempt(reader.sound, dryRun || reader.problems.length > 0 ? undoing(store) : store);
    const problems = [...reader.problems, ...outcome.problems].sort((one, other) => one.row - other.row);
    const advise = (wording: Message | string) => (options.advice === 'screen' ? forScreen(wording) : wording);
    const listed = problems
      .slice(0, MAX_ERRORS_LISTED)
      .map((found) => place({ ...found, problem: advise(found.problem) }, bound));
    if (problems.length > 0 && !dryRun) throw refusal(listed, problems.length);
    return {
      dryRun,
      rows: table.rows.length,
      ...(problems.length > 0 ? NOTHING : outcome.counts),
      errorCount: problems.length,
      errors: listed.map(({ problem, ...where }) => ({ ...where, message: this.word(problem) })),
      warnings: [...table.warnings, ...warnings].map((warning) => this.word(advise(warning))),
      columns: columns.map(({ header, field }) => ({ header, field: field?.name ?? null })),
      preview: reader.sound.slice(0, ROWS_PREVIEWED).map(({ values }) => values),
    };
  }

  private async attempt<Row>(
    rows: readonly ReadRow<Row>[],
    store: StoreRows<Row>,
  ): Promise<{ counts: ImportCounts; problems: RowProblem[] }> {
    if (rows.length === 0) return { counts: NOTHING, problems: [] };
    try {
      return { counts: await this.database.savepoint(() => store(rows.map(({ values }) => values))), problems: [] };
    } catch (error) {
      if (error instanceof Undo) return { counts: error.counts, problems: [] };
      if (!(error instanceof ValidationError) || error.errors.length === 0) throw error;
      const problems = error.errors.map((problem) => {
        const [, index, field = ''] = INDEXED_FIELD.exec(problem.field) ?? [];
        const row = rows[Number(index)];
        if (!row) throw error;
        return rowProblem(row.number, { ...problem, field });
      });
      return { counts: NOTHING, problems };
    }
  }

  private word(wording: Message | string): string {
    return typeof wording === 'string' ? wording : this.messages.format(wording);
  }
}

function fileIn(form: Form): Buffer {
  const file = form.get('file');
  if (!file) throw invalidFields([{ field: 'file', message: message('http.field.required') }]);
  return file.bytes;
}

function undoing<Row>(store: StoreRows<Row>): StoreRows<Row> {
  return async (rows) => {
    throw new Undo(await store(rows));
  };
}

function place(problem: RowProblem, columns: readonly BoundColumn[]): PlacedProblem {
  const name = problem.field.replace(/\[.*/s, '');
  return { ...problem, column: columns.find(({ field }) => field.name === name)?.header ?? name };
}

function refusal(listed: readonly PlacedProblem[], count: number): ValidationError {
  const errors = listed.map(({ row, column, field, problem }) => ({
    field: field ? `rows[${row}].${field}` : `rows[${row}]`,
    message: column
      ? message('tables.problem.in-cell', { row, column, problem })
      : message('tables.problem.in-row', { row, problem }),
  }));
  const first = errors.slice(0, ERRORS_IN_MESSAGE).map((error) => error.message);
  return new ValidationError(message('tables.import.refused', { count, first }), errors);
}
