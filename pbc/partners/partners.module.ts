import { Global, Module } from '@nestjs/common';
import { PartnersFacade } from '../../api/v1/index.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { CreatePartners } from './migrations/001-create-partners.js';
import { PartnersService } from './partners-service.js';
import { PartnersController } from './partners/partners.controller.js';
import { Partners } from './partners/partners.js';
import { PaymentTermsController } from './payment-terms/payment-terms.controller.js';

@Global()
@Module({
  controllers: [PartnersController, PaymentTermsController],
  providers: [Partners, { provide: PartnersFacade, useClass: PartnersService }],
  exports: [PartnersFacade],
})
class PartnersModule {}

export const partnersModule: ErpModule = {
  name: 'partners',
  nestModule: PartnersModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreatePartners],
};
