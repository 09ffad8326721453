import { Injectable } from '@nestjs/common';
import {
  type InventoryFacade,
  message,
  NotFoundError,
  type PostedStock,
  type StockLocation,
  type StockMovement,
  type StockOnHand,
  type StockPosting,
} from '../../api/v1/index.js';
import { uuid } from '../../platform/http/index.js';
import { Database } from '../../platform/persistence/database.js';
import { toStockMovement } from './ledger/publish-entries.js';
import { StockLedger } from './ledger/stock-ledger.js';
import { StoredMovements } from './ledger/stored-movements.js';
import { Locations } from './locations/locations.js';

/** What other modules see of this one. */
@Injectable()
export class Inventory implements InventoryFacade {
  constructor(
    private readonly database: Database,
    private readonly ledger: StockLedger,
    private readonly locations: Locations,
    private readonly stored: StoredMovements,
  ) {}

  post(posting: StockPosting): Promise<PostedStock> {
    return this.ledger.post(posting);
  }

  async reverse(postingId: string): Promise<void> {
    if (!uuid().accepts(postingId) || !(await this.stored.hasPosting(postingId))) {
      throw new NotFoundError(message('records.not-found', { noun: message('inventory.posting'), id: postingId }));
    }
    await this.ledger.reverse(await this.stored.ofPosting(postingId));
  }

  provideQuarantine(): Promise<string> {
    return this.locations.provideQuarantine();
  }

  findLocations(codes: readonly string[]): Promise<StockLocation[]> {
    return this.locations.find(codes);
  }

  onHand({ itemCodes, locationCode }: Parameters<InventoryFacade['onHand']>[0]): Promise<StockOnHand[]> {
    return this.database.query<StockOnHand>(
      `SELECT item_code AS "itemCode", location_code AS "locationCode", location.type AS "locationType", quantity
       FROM inventory__balance JOIN inventory__location location ON location.code = location_code
       WHERE quantity > 0 AND ($1::text[] IS NULL OR item_code = ANY($1)) AND ($2::text IS NULL OR location_code = $2)
       ORDER BY item_code, location_code`,
      [itemCodes, locationCode],
    );
  }

  async findMovements(filter: Parameters<InventoryFacade['findMovements']>[0]): Promise<StockMovement[]> {
    if ('referenceCode' in filter) return (await this.stored.ofDocument(filter.referenceCode)).map(toStockMovement);
    if (!uuid().accepts(filter.movementId)) return [];
    return (await this.stored.withId(filter.movementId)).map(toStockMovement);
  }
}
