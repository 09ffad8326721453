import { Global, Module } from '@nestjs/common';
import {
  CompanyFacade,
  INSPECTION_REJECTED,
  InventoryFacade,
  STOCK_MOVED,
  STOCK_REVALUED,
  type InspectionRejected,
  type StockPosting,
} from '../../api/v1/index.js';
import { DocumentsModule } from '../../platform/documents/index.js';
import { Events } from '../../platform/events/events.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { Database } from '../../platform/persistence/database.js';
import { BalancesController } from './balances/balances.controller.js';
import { StockValuationDocument } from './documents/stock-valuation.js';
import { Inventory } from './inventory.js';
import { StockLedger } from './ledger/stock-ledger.js';
import { StoredMovements } from './ledger/stored-movements.js';
import { LocationsController } from './locations/locations.controller.js';
import { Locations } from './locations/locations.js';
import { CreateStockLedger } from './migrations/001-create-stock-ledger.js';
import { MovementsController } from './movements/movements.controller.js';
import { Movements } from './movements/movements.js';
import { OpeningStockController } from './opening/opening-stock.controller.js';
import { OpeningStock } from './opening/opening-stock.js';

@Global()
@Module({
  imports: [DocumentsModule],
  controllers: [BalancesController, LocationsController, MovementsController, OpeningStockController],
  providers: [
    { provide: InventoryFacade, useClass: Inventory },
    Locations,
    Movements,
    OpeningStock,
    StockLedger,
    StoredMovements,
    StockValuationDocument,
  ],
  exports: [InventoryFacade],
})
class InventoryModule {
  constructor(database: Database, events: Events, company: CompanyFacade, ledger: StockLedger) {
    const bus = events.forOwner('core:inventory');
    bus.declare(STOCK_MOVED);
    bus.declare(STOCK_REVALUED);
    bus.subscribe(INSPECTION_REJECTED, ({ payload }) => ledger.post(toQuarantine(payload)));
    company.guardCurrency(async () => {
      const valued = await database.query('SELECT FROM inventory__movement WHERE value <> 0 LIMIT 1');
      return valued.length > 0;
    });
  }
}

function toQuarantine(rejection: InspectionRejected): StockPosting {
  const {
    code,
    itemCode,
    locationCode,
    quarantineLocationCode: toLocationCode,
    rejectedQuantity: quantity,
  } = rejection;
  const line = { reason: 'QUARANTINE', itemCode, locationCode, toLocationCode, quantity, path: '' } as const;
  return { reference: { type: 'Inspection', code }, lines: locationCode === toLocationCode ? [] : [line] };
}

export const inventoryModule: ErpModule = {
  name: 'inventory',
  nestModule: InventoryModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateStockLedger],
};
