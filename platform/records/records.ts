import { Injectable } from '@nestjs/common';
import { ConflictError, message, NotFoundError, type Ext, type Message } from '../../api/v1/index.js';
import { CustomFields } from '../entities/index.js';
import { Database } from '../persistence/database.js';
import { answerColumns, columnName, sourceOf, type ListDefinition } from './lists/list-definition.js';
import type { ArchivableRecord, StoredRecord, VersionCheck } from './record-shapes.js';

/**
 * A list whose `table` has the columns of `StoredRecord`:
 * `id uuid PRIMARY KEY DEFAULT gen_random_uuid(), version integer NOT NULL DEFAULT 1`, and `created_at` and
 * `updated_at timestamptz NOT NULL DEFAULT now()`.
 */
export interface RecordKind<Row extends StoredRecord> extends ListDefinition<Row> {
  /** What errors call one record, capitalised: "Sales order". */
  readonly noun: Message;
}

/** Values by column, in camel case. `undefined` leaves a column alone. Lists and objects go into `jsonb` or arrays. */
export type RecordValues = object;

/** Reads and writes single records, with their custom fields and optimistic locking. */
@Injectable()
export class Records {
  constructor(
    private readonly database: Database,
    private readonly customFields: CustomFields,
  ) {}

  /** @throws NotFoundError */
  async get<Row extends StoredRecord>(kind: RecordKind<Row>, id: string): Promise<Row> {
    const [record] = await this.where(kind, 'record.id = $1', [id]);
    if (!record) throw notFound(kind, id);
    return record;
  }

  /** The records that meet a condition on `record`. */
  where<Row extends object>(list: ListDefinition<Row>, condition: string, params: readonly unknown[]): Promise<Row[]> {
    return this.database.query<Row>(`SELECT ${answerColumns(list)} FROM ${sourceOf(list)} WHERE ${condition}`, params);
  }

  /** `ext` is checked against the entity's custom fields. @throws ConflictError for a duplicate. */
  async create<Row extends StoredRecord>(kind: RecordKind<Row>, values: RecordValues): Promise<Row> {
    const ext = kind.entity && (await this.customFields.forCreate(kind.entity, Reflect.get(values, 'ext')));
    const { columns, json } = encode({ ...values, ext });
    const [record] = await this.database.query<Row>(
      `WITH created AS (
         INSERT INTO ${kind.table} (${columns}) SELECT ${columns} FROM jsonb_populate_record(NULL::${kind.table}, $1)
         ON CONFLICT DO NOTHING RETURNING *)
       SELECT ${answerColumns(kind)} FROM ${sourceOf({ ...kind, table: 'created' })}`,
      [json],
    );
    if (record) return record;
    const code: unknown = Reflect.get(values, 'code');
    const { noun } = kind;
    throw new ConflictError(
      code ? message('records.duplicate-code', { noun, code }) : message('records.duplicate', { noun }),
    );
  }

  /** Holds the record until the commit, and reads it. @throws ConflictError if `version` is given and out of date. */
  async lock<Row extends StoredRecord>(
    kind: RecordKind<Row>,
    id: string,
    { version }: VersionCheck = {},
  ): Promise<Row> {
    // Two statements: one that waited for the lock would still see joined rows as they were before it waited.
    await this.database.query(`SELECT FROM ${kind.table} WHERE id = $1 FOR NO KEY UPDATE`, [id]);
    const record = await this.get(kind, id);
    if (version === undefined || version === record.version) return record;
    throw new ConflictError(message('records.stale', { noun: kind.noun, current: record.version, read: version }));
  }

  /** Changes a record that `lock` returned, and counts its version up. `ext` is merged into the stored one. */
  async save<Row extends StoredRecord>(kind: RecordKind<Row>, locked: Row, values: RecordValues): Promise<Row> {
    const given: unknown = Reflect.get(values, 'ext');
    const stored = Reflect.get(locked, 'ext') as Ext;
    const ext =
      kind.entity && given !== undefined ? await this.customFields.forUpdate(kind.entity, stored, given) : undefined;
    const { columns, json } = encode({ ...values, ext, version: locked.version + 1 });
    const [record] = await this.database.query<Row>(
      `WITH saved AS (
         UPDATE ${kind.table}
         SET (${columns}) = (SELECT ${columns} FROM jsonb_populate_record(NULL::${kind.table}, $1)), updated_at = now()
         WHERE id = $2 RETURNING *)
       SELECT ${answerColumns(kind)} FROM ${sourceOf({ ...kind, table: 'saved' })}`,
      [json, locked.id],
    );
    if (!record) throw notFound(kind, locked.id);
    return record;
  }

  /** `lock`, then `save`. */
  async update<Row extends StoredRecord>(
    kind: RecordKind<Row>,
    id: string,
    change: VersionCheck & RecordValues,
  ): Promise<Row> {
    return this.save(kind, await this.lock(kind, id, change), change);
  }

  archive<Row extends ArchivableRecord>(kind: RecordKind<Row>, id: string, check: VersionCheck = {}): Promise<Row> {
    const change = { version: check.version, archived: true };
    return this.update(kind, id, change);
  }

  restore<Row extends ArchivableRecord>(kind: RecordKind<Row>, id: string, check: VersionCheck = {}): Promise<Row> {
    const change = { version: check.version, archived: false };
    return this.update(kind, id, change);
  }
}

function notFound({ noun }: { readonly noun: Message }, id: string): NotFoundError {
  return new NotFoundError(message('records.not-found', { noun, id }));
}

function encode(values: RecordValues): { columns: string; json: string } {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const byColumn = given.map(([field, value]) => [columnName(field), value] as const);
  return {
    columns: byColumn.map(([column]) => `"${column}"`).join(', '),
    json: JSON.stringify(Object.fromEntries(byColumn)),
  };
}
