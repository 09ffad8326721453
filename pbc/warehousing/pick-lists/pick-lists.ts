import { Injectable } from '@nestjs/common';
import { ConflictError, InventoryFacade, message, SalesOrdersFacade } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records, type VersionCheck } from '../../../platform/records/index.js';
import { DocumentChecks, type Goods } from '../documents/document-checks.js';
import { StockDocuments } from '../documents/stock-documents.js';
import { PICK_LISTS, type NewPickList, type PickList } from './pick-list-shapes.js';
import { planPicks, type Pick, type Shelf } from './plan-picks.js';

@Injectable()
export class PickLists {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly inventory: InventoryFacade,
    private readonly salesOrders: SalesOrdersFacade,
    private readonly checks: DocumentChecks,
    private readonly documents: StockDocuments,
  ) {}

  async create({ lines, fromLocationCode, ...values }: NewPickList): Promise<PickList> {
    const { salesOrderCode, toLocationCode } = values;
    await this.checks.requireLocations({ fromLocationCode, toLocationCode });
    // Lists are planned one at a time, so that two cannot be promised the same stock.
    await this.database.query(`SELECT pg_advisory_xact_lock(hashtext('warehousing.pick-list'), 0)`);
    const unshipped = salesOrderCode === undefined ? undefined : await this.unshippedOf(salesOrderCode);
    const wanted = lines ? await this.checks.measureGoods(lines) : unshipped;
    if (!wanted) throw invalidFields([{ field: 'lines', message: message('warehousing.pick-list.no-lines') }]);

    const itemCodes = wanted.map(({ itemCode }) => itemCode);
    // Promises first: a list that is confirmed between the two reads then counts twice, and never not at all.
    const promised = await this.promised(itemCodes);
    const stock = await this.inventory.onHand({ itemCodes, locationCode: fromLocationCode });
    const pickable = stock.filter(
      ({ locationType, locationCode }) => locationType === 'STORAGE' && locationCode !== toLocationCode,
    );
    return this.documents.create(PICK_LISTS, values, planPicks(wanted, pickable, promised));
  }

  async confirm(id: string, check: VersionCheck): Promise<PickList> {
    const list = await this.documents.lockFor('confirm', PICK_LISTS, id, check);
    const { toLocationCode } = list;
    const picks = await this.documents.readLines<Pick>(PICK_LISTS, id, ['itemCode', 'locationCode', 'quantity']);
    const moves = toLocationCode ? picks.map((pick) => ({ ...pick, reason: 'TRANSFER' as const, toLocationCode })) : [];
    return this.documents.confirm(PICK_LISTS, list, moves);
  }

  private async unshippedOf(salesOrderCode: string): Promise<Goods[]> {
    const unshipped = await this.salesOrders.goodsToShip(salesOrderCode);
    if (!unshipped) {
      throw invalidFields([
        { field: 'salesOrderCode', message: message('warehousing.pick-list.unknown-order', { salesOrderCode }) },
      ]);
    }
    if (unshipped.length === 0)
      throw new ConflictError(message('warehousing.pick-list.nothing-to-ship', { salesOrderCode }));
    const [open] = await this.records.where(PICK_LISTS, `status = 'DRAFT' AND sales_order_code = $1`, [salesOrderCode]);
    if (open) throw new ConflictError(message('warehousing.pick-list.open', { code: open.code, salesOrderCode }));
    return this.checks.measureGoods(
      unshipped.map(({ itemCode, baseQuantity }) => ({ itemCode, quantity: baseQuantity })),
    );
  }

  private promised(itemCodes: readonly string[]): Promise<Shelf[]> {
    return this.database.query<Shelf>(
      `SELECT item_code AS "itemCode", location_code AS "locationCode", sum(quantity) AS quantity
       FROM warehousing__pick_list list JOIN warehousing__pick_line ON document_id = list.id
       WHERE status = 'DRAFT' AND item_code = ANY($1) GROUP BY item_code, location_code`,
      [itemCodes],
    );
  }
}
