import { Module, type OnModuleInit } from '@nestjs/common';
import { CompanyFacade } from '../../api/v1/index.js';
import { DocumentsModule } from '../../platform/documents/index.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { Certificate, CertificateController } from './documents/certificate.js';
import { InspectionDecisions } from './inspections/decide-inspection.js';
import { StockFollower } from './inspections/follow-stock.js';
import { InspectionsController } from './inspections/inspections.controller.js';
import { InspectionLock } from './inspections/lock-inspection.js';
import { INSPECTION_SERIES, InspectionOpener } from './inspections/open-inspection.js';
import { RejectedStock } from './inspections/rejected-stock.js';
import { HoldingSettler } from './inspections/settle-holdings.js';
import { CreateInspections } from './migrations/001-create-inspections.js';
import { PlansController } from './plans/plans.controller.js';
import { Plans } from './plans/plans.js';

@Module({
  imports: [DocumentsModule],
  controllers: [InspectionsController, PlansController, CertificateController],
  providers: [
    HoldingSettler,
    InspectionDecisions,
    InspectionLock,
    InspectionOpener,
    Plans,
    RejectedStock,
    StockFollower,
    Certificate,
  ],
})
class QualityModule implements OnModuleInit {
  constructor(private readonly company: CompanyFacade) {}

  onModuleInit(): Promise<void> {
    return this.company.defineSeries(INSPECTION_SERIES);
  }
}

export const qualityModule: ErpModule = {
  name: 'quality',
  nestModule: QualityModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateInspections],
};
