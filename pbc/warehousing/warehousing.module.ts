import { Module, type OnModuleInit } from '@nestjs/common';
import { CompanyFacade } from '../../api/v1/index.js';
import { DocumentsModule } from '../../platform/documents/index.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { COUNTS } from './counts/count-shapes.js';
import { CountsController } from './counts/counts.controller.js';
import { Counts } from './counts/counts.js';
import { DocumentChecks } from './documents/document-checks.js';
import { StockDocuments } from './documents/stock-documents.js';
import { CreateStockDocuments } from './migrations/001-create-stock-documents.js';
import { PickListDocument, PickListDocumentController } from './pick-lists/pick-list-document.js';
import { PICK_LISTS } from './pick-lists/pick-list-shapes.js';
import { PickListsController } from './pick-lists/pick-lists.controller.js';
import { PickLists } from './pick-lists/pick-lists.js';
import { TRANSFERS } from './transfers/transfer-shapes.js';
import { TransfersController } from './transfers/transfers.controller.js';
import { Transfers } from './transfers/transfers.js';

@Module({
  imports: [DocumentsModule],
  controllers: [CountsController, PickListsController, TransfersController, PickListDocumentController],
  providers: [Counts, DocumentChecks, PickLists, StockDocuments, Transfers, PickListDocument],
})
class WarehousingModule implements OnModuleInit {
  constructor(private readonly company: CompanyFacade) {}

  async onModuleInit(): Promise<void> {
    for (const { series } of [TRANSFERS, COUNTS, PICK_LISTS]) await this.company.defineSeries(series);
  }
}

export const warehousingModule: ErpModule = {
  name: 'warehousing',
  nestModule: WarehousingModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateStockDocuments],
};
