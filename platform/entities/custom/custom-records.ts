import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError, type CustomField } from '../../../api/v1/index.js';
import { AuditTrail } from '../../audit/audit-trail.js';
import { invalidFields, selectPage, type Page, type PageRequest } from '../../http/index.js';
import { Database } from '../../persistence/database.js';
import { CustomFields } from '../fields/custom-fields.js';
import { ExtFilter, extValueSql, type ExtParameters } from '../fields/ext-filter.js';
import type { CustomRecord, RecordSearch, RecordUpdate, RecordVersion } from './record-shapes.js';

const COLUMNS = 'id, ext, version, created_at AS "createdAt", updated_at AS "updatedAt"';
const ONE_RECORD = `SELECT ${COLUMNS} FROM entities__record WHERE entity = $1 AND id = $2`;

/** The records of custom entities. */
@Injectable()
export class CustomRecords {
  constructor(
    private readonly database: Database,
    private readonly customFields: CustomFields,
    private readonly audit: AuditTrail,
  ) {}

  async list(
    entity: string,
    { search, sort }: RecordSearch,
    query: ExtParameters,
    paging: PageRequest,
  ): Promise<Page<CustomRecord>> {
    const fields = await this.customFields.of(entity);
    const searched = fields.filter(({ type }) => type === 'string' || type === 'enum').map(({ key }) => key);
    const params: unknown[] = [entity, search, searched];
    const select = `
      SELECT ${COLUMNS} FROM entities__record
      WHERE entity = $1 AND ${ExtFilter.read(entity, fields, query).toSql('ext', params)}
        AND ($2::text IS NULL OR EXISTS (SELECT FROM unnest($3::text[]) key WHERE strpos(lower(ext ->> key), lower($2)) > 0))
      ORDER BY ${orderOf(fields, sort)}, id`;
    return selectPage(this.database, paging, select, params);
  }

  get(entity: string, id: string): Promise<CustomRecord> {
    return this.one(ONE_RECORD, entity, id);
  }

  async create(entity: string, given: unknown): Promise<CustomRecord> {
    const ext = await this.customFields.forCreate(entity, given);
    const insert = `INSERT INTO entities__record (entity, id, ext) VALUES ($1, $2, $3) RETURNING ${COLUMNS}`;
    const record = await this.one(insert, entity, randomUUID(), ext);
    await this.audit.record({ entity, recordId: record.id, after: { ext } });
    return record;
  }

  async update(entity: string, id: string, change: RecordUpdate): Promise<CustomRecord> {
    const stored = await this.lock(entity, id, change);
    const ext = await this.customFields.forUpdate(entity, stored.ext, change.ext);
    await this.audit.record({ entity, recordId: id, before: { ext: stored.ext }, after: { ext } });
    const update = `UPDATE entities__record SET ext = $3, version = version + 1, updated_at = clock_timestamp()
                    WHERE entity = $1 AND id = $2 RETURNING ${COLUMNS}`;
    return this.one(update, entity, id, ext);
  }

  async delete(entity: string, id: string, read: RecordVersion): Promise<void> {
    const { ext } = await this.lock(entity, id, read);
    await this.database.query('DELETE FROM entities__record WHERE id = $1', [id]);
    await this.audit.record({ entity, recordId: id, before: { ext } });
  }

  private async lock(entity: string, id: string, { version }: RecordVersion): Promise<CustomRecord> {
    const record = await this.one(`${ONE_RECORD} FOR UPDATE`, entity, id);
    if (version === undefined || version === record.version) return record;
    throw new ConflictError(
      `This ${entity} is at version ${record.version}, not ${version}: someone has changed it. Read it again.`,
    );
  }

  private async one(statement: string, entity: string, id: string, ...more: unknown[]): Promise<CustomRecord> {
    const [record] = await this.database.query<CustomRecord>(statement, [entity, id, ...more]);
    if (!record) throw new NotFoundError(`There is no ${entity} with the id ${id}.`);
    return record;
  }
}

function orderOf(fields: readonly CustomField[], sort = 'createdAt'): string {
  const orders = new Map([
    ['createdAt', 'created_at'],
    ['updatedAt', 'updated_at'],
    ...fields.map((field) => [`ext.${field.key}`, extValueSql('ext', field)] as const),
  ]);
  const order = orders.get(sort.replace(/^-/, ''));
  if (!order) throw invalidFields([{ field: 'sort', message: `must be one of ${[...orders.keys()].join(', ')}` }]);
  if (!sort.startsWith('-')) return order;
  // Records with no value come last either way. The times are never missing, and can use an index as they are.
  return sort.startsWith('-ext.') ? `${order} DESC NULLS LAST` : `${order} DESC`;
}
