import { Body, Controller, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { readRoutes } from '../../../platform/records/index.js';
import { JournalReversal } from '../journal/entry-shapes.js';
import { NewPayment, Payment, PAYMENTS } from './payment-shapes.js';
import { Payments } from './payments.js';

@Controller('finance/payments')
export class PaymentsController extends readRoutes(PAYMENTS, 'finance.payment') {
  constructor(private readonly payments: Payments) {
    super();
  }

  @Post()
  @Requires('finance.payment.post')
  @Describe('Book a payment for an invoice, bill or credit note', Payment)
  post(@Body() payment: NewPayment) {
    return this.payments.post(payment);
  }

  @Action(':id/reverse')
  @Requires('finance.payment.reverse')
  @Describe('Reverse a payment, which opens its amount again', Payment)
  reverse(@Id() id: string, @Body() reversal: JournalReversal) {
    return this.payments.reverse(id, reversal);
  }
}
