import { Global, Module, type OnModuleInit } from '@nestjs/common';
import {
  CompanyFacade,
  FinanceFacade,
  INVOICE_CANCELLED,
  INVOICE_POSTED,
  PAYMENT_POSTED,
  PAYMENT_REVERSED,
  STOCK_MOVED,
  STOCK_REVALUED,
} from '../../api/v1/index.js';
import { DocumentsModule } from '../../platform/documents/index.js';
import { Events } from '../../platform/events/events.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { Database } from '../../platform/persistence/database.js';
import { AccountsController } from './accounts/accounts.controller.js';
import { ChartChanges } from './accounts/chart-changes.js';
import { Chart } from './accounts/chart.js';
import { ExchangeRatesController } from './currencies/exchange-rates.controller.js';
import { ExchangeRates } from './currencies/exchange-rates.js';
import { CustomerStatement } from './documents/customer-statement.js';
import { InvoiceDocumentController } from './documents/invoice-document.controller.js';
import { InvoiceDocument } from './documents/invoice-document.js';
import { LedgerDocument } from './documents/ledger-document.js';
import { OriginalInvoices } from './documents/original-invoices.js';
import { SalesByMonth } from './documents/sales-by-month.js';
import { StatementDocuments } from './documents/statement-documents.js';
import { Finance } from './finance.facade.js';
import { CancelInvoice } from './invoices/cancel-invoice.js';
import { CreditInvoice } from './invoices/credit-invoice.js';
import { InvoiceDrafts } from './invoices/invoice-drafts.js';
import { InvoiceLines } from './invoices/invoice-lines.js';
import { InvoicesController } from './invoices/invoices.controller.js';
import { KINDS } from './invoices/kinds.js';
import { OpenAmounts } from './invoices/open-amounts.js';
import { PostInvoice } from './invoices/post-invoice.js';
import { SetOffs } from './invoices/set-offs.js';
import { JournalEntriesController } from './journal/journal-entries.controller.js';
import { Journal } from './journal/journal.js';
import { ManualEntries } from './journal/manual-entries.js';
import { Reversals } from './journal/reversals.js';
import { entryForCorrections, entryForMovements } from './journal/stock-entries.js';
import { CreateJournal } from './migrations/001-create-journal.js';
import { AddStarterChart } from './migrations/002-add-starter-chart.js';
import { CreateInvoices } from './migrations/003-create-invoices.js';
import { IndexSearch } from './migrations/004-index-search.js';
import { IndexLetterPairs } from './migrations/005-index-letter-pairs.js';
import { KeepIssueDetails } from './migrations/006-keep-issue-details.js';
import { PAYMENT_SERIES } from './payments/payment-shapes.js';
import { PaymentsController } from './payments/payments.controller.js';
import { Payments } from './payments/payments.js';
import { Closings } from './periods/closings.js';
import { PeriodsController } from './periods/periods.controller.js';
import { Periods } from './periods/periods.js';
import { Ledger } from './statements/ledger.js';
import { StatementsController } from './statements/statements.controller.js';
import { Statements } from './statements/statements.js';

/** The tables that hold amounts in the company's currency, or rates against it. */
const USES_OF_CURRENCY = `
  (SELECT FROM finance__entry LIMIT 1) UNION ALL (SELECT FROM finance__invoice LIMIT 1)
  UNION ALL (SELECT FROM finance__exchange_rate LIMIT 1)`;

@Global()
@Module({
  imports: [DocumentsModule],
  controllers: [
    AccountsController,
    ExchangeRatesController,
    InvoicesController,
    JournalEntriesController,
    PaymentsController,
    PeriodsController,
    StatementsController,
    InvoiceDocumentController,
  ],
  providers: [
    { provide: FinanceFacade, useClass: Finance },
    Chart,
    ChartChanges,
    Closings,
    ExchangeRates,
    Journal,
    ManualEntries,
    Periods,
    Reversals,
    CancelInvoice,
    CreditInvoice,
    InvoiceDrafts,
    InvoiceLines,
    OpenAmounts,
    Payments,
    PostInvoice,
    SetOffs,
    Ledger,
    Statements,
    CustomerStatement,
    InvoiceDocument,
    LedgerDocument,
    OriginalInvoices,
    SalesByMonth,
    StatementDocuments,
  ],
  exports: [FinanceFacade],
})
class FinanceModule implements OnModuleInit {
  constructor(
    private readonly company: CompanyFacade,
    database: Database,
    events: Events,
    journal: Journal,
  ) {
    const bus = events.forOwner('core:finance');
    for (const topic of [INVOICE_POSTED, INVOICE_CANCELLED, PAYMENT_POSTED, PAYMENT_REVERSED]) bus.declare(topic);
    bus.subscribe(STOCK_MOVED, ({ payload }) => journal.post(entryForMovements(payload)));
    bus.subscribe(STOCK_REVALUED, ({ payload }) => journal.post(entryForCorrections(payload)));
    company.guardCurrency(async () => (await database.query(USES_OF_CURRENCY)).length > 0);
  }

  async onModuleInit(): Promise<void> {
    const invoiceSeries = Object.values(KINDS).map(({ series }) => series);
    for (const series of [...invoiceSeries, PAYMENT_SERIES]) await this.company.defineSeries(series);
  }
}

export const financeModule: ErpModule = {
  name: 'finance',
  nestModule: FinanceModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateJournal, AddStarterChart, CreateInvoices, IndexSearch, IndexLetterPairs, KeepIssueDetails],
};
