import { Injectable } from '@nestjs/common';
import { CompanyFacade, InventoryFacade, type StockMove } from '../../../api/v1/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records, StateTable, type RecordValues, type VersionCheck } from '../../../platform/records/index.js';
import { columnName } from '../../../platform/records/lists/list-definition.js';
import type { DocumentKind, Status, StockDocument } from './document-shapes.js';

const STATES_BY_ACTION = { update: ['DRAFT'], confirm: ['DRAFT'], cancel: ['DRAFT', 'CONFIRMED'] } as const;

type Action = keyof typeof STATES_BY_ACTION;

/** The life of a transfer, count or pick list: drafted, confirmed into the stock ledger, cancelled by reversal. */
@Injectable()
export class StockDocuments {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly company: CompanyFacade,
    private readonly inventory: InventoryFacade,
  ) {}

  async create<Document extends StockDocument>(
    kind: DocumentKind<Document>,
    values: RecordValues,
    lines: readonly object[],
  ): Promise<Document> {
    const code = await this.company.nextNumber(kind.series.code);
    const { id } = await this.records.create(kind, { ...values, code });
    await this.writeLines(kind, id, lines);
    return this.records.get(kind, id);
  }

  /** @throws ConflictError if its state does not allow the action. */
  async lockFor<Document extends StockDocument>(
    action: Action,
    kind: DocumentKind<Document>,
    id: string,
    check: VersionCheck,
  ): Promise<Document> {
    const document = await this.records.lock(kind, id, check);
    new StateTable<Status, Action>(kind.noun, STATES_BY_ACTION).require(action, document);
    return document;
  }

  /** Makes these its lines. Stored by number, so that the audit trail shows only those that changed. */
  async writeLines<Document extends StockDocument>(
    { lineTable }: DocumentKind<Document>,
    id: string,
    lines: readonly object[],
  ): Promise<void> {
    await this.database.query(`DELETE FROM ${lineTable} WHERE document_id = $1 AND line_no > $2`, [id, lines.length]);
    const rows = lines.map((line, index) => toColumns({ ...line, documentId: id, lineNo: index + 1 }));
    if (!rows[0]) return;
    const columns = Object.keys(rows[0]);
    await this.database.query(
      `INSERT INTO ${lineTable} (${columns.join()})
       SELECT ${columns.join()} FROM json_populate_recordset(NULL::${lineTable}, $1)
       ON CONFLICT (document_id, line_no) DO UPDATE
       SET ${columns.map((column) => `${column} = excluded.${column}`).join()}`,
      [JSON.stringify(rows)],
    );
  }

  /** These fields of its lines, with decimals as exact strings. */
  readLines<Line extends object>(
    { lineTable }: { readonly lineTable: string },
    id: string,
    fields: readonly (keyof Line & string)[],
  ): Promise<Line[]> {
    const columns = fields.map((field) => `${columnName(field)} AS "${field}"`);
    return this.database.query<Line>(
      `SELECT ${columns.join()} FROM ${lineTable} WHERE document_id = $1 ORDER BY line_no`,
      [id],
    );
  }

  async confirm<Document extends StockDocument>(
    kind: DocumentKind<Document>,
    locked: Document,
    lines: readonly StockMove[],
  ): Promise<Document> {
    const reference = { type: kind.referenceType, code: locked.code };
    const { date, postingId } = await this.inventory.post({ date: locked.date, reference, note: locked.note, lines });
    return this.records.save(kind, locked, {
      status: 'CONFIRMED',
      date,
      postingId: lines.length > 0 ? postingId : null,
    });
  }

  async cancel<Document extends StockDocument>(
    kind: DocumentKind<Document>,
    id: string,
    check: VersionCheck,
  ): Promise<Document> {
    const document = await this.lockFor('cancel', kind, id, check);
    if (document.postingId) await this.inventory.reverse(document.postingId);
    return this.records.save(kind, document, { status: 'CANCELLED' });
  }
}

function toColumns(line: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(line).map(([field, value]) => [columnName(field), value]));
}
