import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import {
  ConflictError,
  message,
  ValidationError,
  type CustomField,
  type Ext,
  type FieldProblemInput,
} from '../../api/v1/index.js';
import { Decimal } from '../decimal/index.js';
import { CustomFields } from '../entities/index.js';
import { Database } from '../persistence/database.js';
import { tidyText } from '../jrxml/data/table/tidy-text.js';
import type { ImportCounts } from '../tables/index.js';
import { customValueKindOf, type ValueKind } from '../tables/value-kind.js';
import { columnName, columnsOf } from './lists/list-definition.js';
import type { StoredRecord } from './record-shapes.js';
import { Records, type RecordKind } from './records.js';

interface Coded {
  readonly code: string;
  readonly ext?: object;
}

type Values = Readonly<Record<string, unknown>>;

/** A module's own part in an import. */
export interface ImportRules<Row, Stored> {
  /** What a new record takes where the file says nothing. */
  readonly defaults: Partial<Row>;
  /** What a new record must have. */
  readonly required: readonly (keyof Row & string)[];
  /** What a stored record cannot change. */
  readonly fixed: readonly (keyof Row & string)[];
  /** Gets only the values that would change. */
  problemsOf(change: Partial<Row>, stored: Stored | undefined): FieldProblemInput[];
}

interface Plan {
  readonly id?: string;
  readonly change: Values;
  readonly problems: readonly FieldProblemInput[];
}

/** Creates or updates many records by their codes, in a few statements. */
@Injectable()
export class RecordImport {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly customFields: CustomFields,
  ) {}

  /** @throws ValidationError with fields such as `rows[2].name`, before anything is written. */
  async store<Row extends Coded, Stored extends StoredRecord & Coded>(
    kind: RecordKind<Stored>,
    rows: readonly Row[],
    rules: ImportRules<Row, Stored>,
  ): Promise<ImportCounts> {
    const plans = await this.plan(kind, rows, rules);
    const problems = plans.flatMap((plan, index) =>
      plan.problems.map((problem) => ({ ...problem, field: `rows[${index}].${problem.field}` })),
    );
    if (problems.length > 0) throw new ValidationError(message('records.import.refused'), problems);
    const created = plans.filter(({ id }) => !id);
    const updated = plans.filter(({ id, change }) => id && Object.keys(change).length > 0);
    await this.insert(kind.table, created);
    await this.update(kind.table, updated);
    return {
      created: created.length,
      updated: updated.length,
      unchanged: rows.length - created.length - updated.length,
    };
  }

  private async plan<Row extends Coded, Stored extends StoredRecord & Coded>(
    kind: RecordKind<Stored>,
    rows: readonly Row[],
    rules: ImportRules<Row, Stored>,
  ): Promise<Plan[]> {
    const storedByCode = await this.lock(kind, rows);
    const fields = kind.entity ? await this.customFields.of(kind.entity) : [];
    const kinds = new Map(columnsOf(kind).map((column) => [column.name, column.kind]));
    const plans: Plan[] = [];
    for (const { ext: givenExt = {}, ...row } of rows) {
      const stored = storedByCode.get(row.code.toLowerCase());
      const change = stored ? changesTo(stored, row, kinds) : { ...rules.defaults, ...withoutEmpty(row) };
      const { ext, problems: extProblems } = await this.mergeExt(fields, givenExt, stored?.ext as Ext | undefined);
      const problems = [
        ...(stored ? refuseChanges(['code', ...rules.fixed], change, stored) : refuseMissing(rules.required, change)),
        ...rules.problemsOf(change as Partial<Row>, stored),
        ...extProblems,
      ];
      const hasNewExt = kind.entity && !isDeepStrictEqual(ext, stored?.ext);
      plans.push({ id: stored?.id, change: hasNewExt ? { ...change, ext } : change, problems });
    }
    return plans;
  }

  private async lock<Stored extends StoredRecord & Coded>(
    kind: RecordKind<Stored>,
    rows: readonly Coded[],
  ): Promise<Map<string, Stored>> {
    const condition = `lower(record.code) IN (SELECT lower(given) FROM unnest($1::text[]) given)
                       ORDER BY record.id FOR NO KEY UPDATE OF record`;
    const stored = await this.records.where(kind, condition, [rows.map(({ code }) => code)]);
    return new Map(stored.map((record) => [record.code.toLowerCase(), record]));
  }

  private mergeExt(fields: readonly CustomField[], given: object, stored: Ext | undefined) {
    const kinds = new Map(fields.map((field) => [field.key, customValueKindOf(field)]));
    return this.customFields.examine({
      fields,
      stored,
      given: stored ? changesTo(stored, given, kinds) : withoutEmpty(given),
    });
  }

  private async insert(table: string, plans: readonly Plan[]): Promise<void> {
    for (const { columns, json, count } of batchesOf(plans)) {
      const list = columns.join(', ');
      const { rowCount } = await this.database.execute(
        `INSERT INTO ${table} (${list}) SELECT ${list} FROM jsonb_populate_recordset(NULL::${table}, $1) ON CONFLICT DO NOTHING`,
        [json],
      );
      if (rowCount !== count) throw new ConflictError(message('records.import.raced'));
    }
  }

  private async update(table: string, plans: readonly Plan[]): Promise<void> {
    for (const { columns, json } of batchesOf(plans)) {
      await this.database.query(
        `UPDATE ${table} record
         SET ${columns.map((column) => `${column} = given.${column}`).join(', ')}, version = record.version + 1, updated_at = now()
         FROM jsonb_populate_recordset(NULL::${table}, $1) given WHERE record.id = given.id`,
        [json],
      );
    }
  }
}

/** Rows that set the same columns share a statement. The other columns keep their values or take their defaults. */
function batchesOf(plans: readonly Plan[]): { columns: string[]; json: string; count: number }[] {
  const batches = new Map<string, object[]>();
  for (const { id, change } of plans) {
    const values = Object.fromEntries(Object.entries(change).map(([field, value]) => [columnName(field), value]));
    const key = Object.keys(values).join();
    const batch = batches.get(key) ?? [];
    batch.push({ ...values, id });
    batches.set(key, batch);
  }
  return [...batches].map(([key, rows]) => ({
    columns: key.split(',').map((column) => `"${column}"`),
    json: JSON.stringify(rows),
    count: rows.length,
  }));
}

function withoutEmpty(values: object): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null && value !== undefined));
}

function changesTo(stored: object, given: object, kinds: ReadonlyMap<string, ValueKind>): Values {
  const differs = ([field, value]: [string, unknown]) =>
    value !== undefined && !isSame(Reflect.get(stored, field) ?? null, value, kinds.get(field));
  return Object.fromEntries(Object.entries(given).filter(differs));
}

/** What a file cannot show, such as trailing zeros or outer spaces, is no change. */
function isSame(stored: unknown, given: unknown, kind: ValueKind | undefined): boolean {
  if (kind === 'text') return tidyText(String(stored ?? '')) === (given ?? '');
  if (stored === null || given === null) return stored === given;
  if (kind === 'number') return new Decimal(String(stored)).equals(String(given));
  return isDeepStrictEqual(stored, JSON.parse(JSON.stringify(given)));
}

function refuseChanges(fixed: readonly string[], change: Values, stored: object): FieldProblemInput[] {
  return fixed
    .filter((field) => field in change)
    .map((field) => ({ field, message: message('records.import.fixed', { stored: Reflect.get(stored, field) }) }));
}

function refuseMissing(required: readonly string[], values: Values): FieldProblemInput[] {
  return required
    .filter((field) => !(field in values))
    .map((field) => ({ field, message: message('http.field.required') }));
}
