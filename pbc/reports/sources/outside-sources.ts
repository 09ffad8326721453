import { Injectable } from '@nestjs/common';
import { ConflictError, ForbiddenError, message } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records, type RecordKind } from '../../../platform/records/index.js';
import type { OutsideDatabase } from '../../../platform/reports/data-access.js';
import { SecretBox } from '../../../platform/security/secret-box.js';
import { holdsOneOf } from '../library/entry.js';
import { OutsideSource, type NewOutsideSource, type OutsideSourceChange } from './source-shapes.js';

export const OUTSIDE_SOURCES: RecordKind<OutsideSource> = {
  name: 'data-sources',
  noun: message('reports.source.noun'),
  shape: OutsideSource,
  table: 'reports__data_source',
  sql: { hasPassword: 'record.sealed_password IS NOT NULL' },
  search: ['code', 'host', 'database'],
  order: 'code',
};

/** These decide who is sent the password, and whether in the clear. */
const CONNECTION_FIELDS = ['host', 'port', 'database', 'username', 'ssl'] as const;

/** Other PostgreSQL databases that reports may read. */
@Injectable()
export class OutsideSources {
  constructor(
    private readonly box: SecretBox,
    private readonly database: Database,
    private readonly records: Records,
  ) {}

  create({ password, ...source }: NewOutsideSource): Promise<OutsideSource> {
    return this.records.create(OUTSIDE_SOURCES, { ...source, sealedPassword: this.seal(source.code, password) });
  }

  async update(id: string, { password, ...change }: OutsideSourceChange): Promise<OutsideSource> {
    const source = await this.records.lock(OUTSIDE_SOURCES, id, change);
    const changed = CONNECTION_FIELDS.filter((field) => change[field] !== undefined && change[field] !== source[field]);
    if (source.hasPassword && password === undefined && changed.length > 0) {
      throw invalidFields([{ field: 'password', message: message('reports.source.password-again', { changed }) }]);
    }
    return this.records.save(OUTSIDE_SOURCES, source, { ...change, sealedPassword: this.seal(source.code, password) });
  }

  async delete(id: string): Promise<void> {
    const { code } = await this.records.lock(OUTSIDE_SOURCES, id);
    // Its roles would go with it, and its reports would then be listed for everyone.
    const users = await this.database.query(
      `SELECT FROM reports__entry entry JOIN reports__version ON entry_id = entry.id AND number = current_version
       WHERE definition ->> 'dataSource' = $1`,
      [code],
    );
    if (users.length > 0) throw new ConflictError(message('reports.source.in-use', { code, count: users.length }));
    await this.database.query('DELETE FROM reports__data_source WHERE id = $1', [id]);
  }

  async rolesByCode(): Promise<Map<string, readonly string[]>> {
    const rows = await this.database.query<{ code: string; roles: string[] }>(
      'SELECT code, roles FROM reports__data_source',
    );
    return new Map(rows.map(({ code, roles }) => [code, roles]));
  }

  async requireRole(code: string): Promise<void> {
    if (!holdsOneOf((await this.rolesByCode()).get(code) ?? []))
      throw new ForbiddenError(message('reports.source.no-role', { code }));
  }

  /** With its password, so never for an answer or the log. */
  async connectionOf(code: string): Promise<OutsideDatabase> {
    const [row] = await this.database.query<OutsideDatabase & { sealed: string | null }>(
      `SELECT host, port, database, username AS "user", ssl, sealed_password AS sealed
       FROM reports__data_source WHERE code = $1`,
      [code],
    );
    if (!row) throw new ConflictError(message('reports.source.missing', { code }));
    const { sealed, ...connection } = row;
    return { ...connection, password: sealed === null ? undefined : this.box.open(labelOf(code), sealed) };
  }

  private seal(code: string, password: string | null | undefined): string | null | undefined {
    return password && this.box.seal(labelOf(code), password);
  }
}

const labelOf = (code: string) => `of the data source ${code}`;
