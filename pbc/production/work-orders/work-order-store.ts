import { Injectable, type OnModuleInit } from '@nestjs/common';
import { CompanyFacade, ProductionFacade, type ProductionOrder } from '../../../api/v1/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records, type VersionCheck } from '../../../platform/records/index.js';
import { columnName } from '../../../platform/records/lists/list-definition.js';
import type { Plan } from './plan-work.js';
import { WORK_ORDERS, type NewWorkOrder, type WorkOrder } from './work-order-shapes.js';

export type Draft = Omit<NewWorkOrder, 'inputs' | 'code'> & Plan & { readonly ext: object };

/** A work order that is held until the commit. */
export interface LockedWorkOrder {
  readonly order: ProductionOrder;
  save(values: object): Promise<WorkOrder>;
}

const SERIES = { code: 'work-order', prefix: 'WO-', gapless: false };
const PLAN = [
  'code',
  'outputItemCode',
  'outputQuantity',
  'locationCode',
  'dueDate',
  'sourceSalesOrderCode',
  'sourceReference',
  'inputs',
  'operations',
  'ext',
];
const PROGRESS = ['id', 'version', 'status', 'completedQuantity', 'spoiledQuantity', 'scrappedQuantity'];
const DRAFT_FIELDS = [...PLAN, 'note'] as (keyof Draft)[];
const DRAFT_COLUMNS = DRAFT_FIELDS.map(columnName).join(', ');

const FIND = `SELECT ${[...PLAN, ...PROGRESS].map((field) => `${columnName(field)} AS "${field}"`).join(', ')}
              FROM production__work_order WHERE code = $1`;

// An insert that meets another's uncommitted code waits for its outcome, so a code is never drafted twice.
const INSERT = {
  name: 'production-insert-drafts',
  text: `INSERT INTO production__work_order (${DRAFT_COLUMNS})
         SELECT ${DRAFT_COLUMNS} FROM json_populate_recordset(NULL::production__work_order, $1)
         ON CONFLICT (code) DO NOTHING RETURNING id, code`,
};

/** Code works with `ProductionOrder`, whose decimals are strings; only an answer has numbers. */
@Injectable()
export class WorkOrderStore extends ProductionFacade implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly company: CompanyFacade,
  ) {
    super();
  }

  onModuleInit(): Promise<void> {
    return this.company.defineSeries(SERIES);
  }

  async findWorkOrder(code: string): Promise<ProductionOrder | null> {
    const [order] = await this.database.query<ProductionOrder>(FIND, [code]);
    return order ?? null;
  }

  async lock(id: string, check: VersionCheck): Promise<LockedWorkOrder> {
    const record = await this.records.lock(WORK_ORDERS, id, check);
    const order = (await this.findWorkOrder(record.code))!;
    return { order, save: (values) => this.records.save(WORK_ORDERS, record, values) };
  }

  /** The ids of a sales order's drafts, locked, so that none can start in the meantime. */
  async lockDraftsOf(salesOrderCode: string): Promise<string[]> {
    const drafts = await this.database.query<{ id: string }>(
      `SELECT id FROM production__work_order WHERE source_sales_order_code = $1 AND status = 'DRAFT'
       ORDER BY code FOR NO KEY UPDATE`,
      [salesOrderCode],
    );
    return drafts.map(({ id }) => id);
  }

  /** The new ids by code. A draft whose code is taken is left out. */
  async insert(drafts: readonly (Draft & { code: string })[]): Promise<Map<string, string>> {
    const rows = drafts.map((draft) =>
      Object.fromEntries(DRAFT_FIELDS.map((field) => [columnName(field), draft[field]])),
    );
    const inserted = await this.database.query<{ id: string; code: string }>(INSERT, [JSON.stringify(rows)]);
    return new Map(inserted.map(({ id, code }) => [code, id]));
  }

  /** Passes over numbers that someone has already given to a work order by hand. */
  async insertNumbered(draft: Draft): Promise<string> {
    const code = await this.company.nextNumber(SERIES.code);
    return (await this.insert([{ ...draft, code }])).get(code) ?? this.insertNumbered(draft);
  }
}
