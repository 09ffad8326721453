import { Global, Module } from '@nestjs/common';
import { CompanyFacade } from '../../api/v1/index.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { CompanyService } from './company-service.js';
import { CreateCompany } from './migrations/001-create-company.js';
import { AddPaperSize } from './migrations/002-add-paper-size.js';
import { NumberSeriesController } from './numbers/number-series.controller.js';
import { Numbers } from './numbers/numbers.js';
import { CompanyController } from './profile/company.controller.js';
import { Profile } from './profile/profile.js';

@Global()
@Module({
  controllers: [CompanyController, NumberSeriesController],
  providers: [Numbers, Profile, { provide: CompanyFacade, useClass: CompanyService }],
  exports: [CompanyFacade],
})
class CompanyModule {}

export const companyModule: ErpModule = {
  name: 'company',
  nestModule: CompanyModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateCompany, AddPaperSize],
};
