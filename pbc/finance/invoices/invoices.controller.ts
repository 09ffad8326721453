import { Body, Controller, Get, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { DescribeList, Listing, Lists, Records, type ListRequest } from '../../../platform/records/index.js';
import { JournalReversal } from '../journal/entry-shapes.js';
import { CancelInvoice } from './cancel-invoice.js';
import { CreditInvoice } from './credit-invoice.js';
import { InvoiceLines } from './invoice-lines.js';
import { CreditApplication, NewCreditNote, NewInvoice } from './invoice-requests.js';
import { INVOICES, InvoiceWithLines } from './invoice-shapes.js';
import { PostInvoice } from './post-invoice.js';
import { SetOffs } from './set-offs.js';

@Controller('finance/invoices')
export class InvoicesController {
  constructor(
    private readonly cancelInvoice: CancelInvoice,
    private readonly creditInvoice: CreditInvoice,
    private readonly lines: InvoiceLines,
    private readonly lists: Lists,
    private readonly postInvoice: PostInvoice,
    private readonly records: Records,
    private readonly setOffs: SetOffs,
  ) {}

  @Get()
  @Requires('finance.invoice.read')
  @DescribeList('List invoices, bills and credit notes, the latest first', INVOICES)
  list(@Listing() request: ListRequest) {
    return this.lists.answer(INVOICES, request);
  }

  @Get(':id')
  @Requires('finance.invoice.read')
  @Describe('Get an invoice, bill or credit note', InvoiceWithLines)
  async get(@Id() id: string) {
    return this.lines.addTo(await this.records.get(INVOICES, id));
  }

  @Post()
  @Requires('finance.invoice.post')
  @Describe('Post an invoice, bill or credit note that has no order', InvoiceWithLines)
  post(@Body() invoice: NewInvoice) {
    return this.postInvoice.fromRequest(invoice);
  }

  @Post(':id/credit')
  @Requires('finance.invoice.post')
  @Describe('Post a credit note for an invoice or bill', InvoiceWithLines)
  credit(@Id() id: string, @Body() credit: NewCreditNote) {
    return this.creditInvoice.credit(id, credit);
  }

  @Action(':id/apply')
  @Requires('finance.invoice.post')
  @Describe('Set this credit note against an invoice or bill', InvoiceWithLines)
  async apply(@Id() id: string, @Body() application: CreditApplication) {
    return this.lines.addTo(await this.setOffs.apply(id, application));
  }

  @Action(':id/cancel')
  @Requires('finance.invoice.cancel')
  @Describe('Cancel an unpaid invoice, bill or credit note by reversal', InvoiceWithLines)
  cancel(@Id() id: string, @Body() reversal: JournalReversal) {
    return this.cancelInvoice.cancel(id, reversal);
  }
}
