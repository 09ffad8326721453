import { Injectable } from '@nestjs/common';
import { FinanceFacade, type ExchangeRate, type InvoiceRequest, type PostedInvoice } from '../../api/v1/index.js';
import { readBody } from '../../platform/http/shapes/read-shape.js';
import { Database } from '../../platform/persistence/database.js';
import { Records } from '../../platform/records/index.js';
import { ExchangeRates } from './currencies/exchange-rates.js';
import { NewOrderInvoice } from './invoices/invoice-requests.js';
import { INVOICES, summaryOf } from './invoices/invoice-shapes.js';
import { PostInvoice } from './invoices/post-invoice.js';
import { Periods } from './periods/periods.js';

@Injectable()
export class Finance extends FinanceFacade {
  constructor(
    private readonly database: Database,
    private readonly periods: Periods,
    private readonly post: PostInvoice,
    private readonly rates: ExchangeRates,
    private readonly records: Records,
  ) {
    super();
  }

  postInvoice(request: InvoiceRequest): Promise<PostedInvoice> {
    return this.database.transaction(() => this.post.fromRequest(readBody(NewOrderInvoice, request)));
  }

  async invoicesOfOrder(orderId: string): Promise<PostedInvoice[]> {
    const condition = 'record.order_id = $1 ORDER BY record.created_at, record.number';
    return (await this.records.where(INVOICES, condition, [orderId])).map(summaryOf);
  }

  exchangeRate(currencyCode: string, day: string): Promise<ExchangeRate> {
    return this.rates.choose({ currencyCode, date: day });
  }

  isPeriodOpen(day: string): Promise<boolean> {
    return this.periods.isOpen(day);
  }
}
