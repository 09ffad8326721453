import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Describe, Id, Requires } from '../../../platform/http/index.js';
import { archivableRoutes } from '../../../platform/records/index.js';
import { NewPaymentTerm, PaymentTerm, PaymentTermChange, PAYMENT_TERMS } from './terms-shapes.js';

@Controller('partners/payment-terms')
export class PaymentTermsController extends archivableRoutes(PAYMENT_TERMS, 'partners.payment-terms') {
  @Post()
  @Requires('partners.payment-terms.create')
  @Describe('Create payment terms', PaymentTerm)
  create(@Body() terms: NewPaymentTerm) {
    return this.records.create(PAYMENT_TERMS, terms);
  }

  @Patch(':id')
  @Requires('partners.payment-terms.update')
  @Describe('Change payment terms', PaymentTerm)
  update(@Id() id: string, @Body() change: PaymentTermChange) {
    return this.records.update(PAYMENT_TERMS, id, change);
  }
}
