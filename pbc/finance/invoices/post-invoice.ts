import { Injectable } from '@nestjs/common';
import { CompanyFacade, INVOICE_POSTED, type EventBus, type InvoiceRequest } from '../../../api/v1/index.js';
import { Events } from '../../../platform/events/events.js';
import { Database } from '../../../platform/persistence/database.js';
import { together } from '../../../platform/persistence/together.js';
import { Records } from '../../../platform/records/index.js';
import { Journal } from '../journal/journal.js';
import { insertInvoice } from './insert-invoice.js';
import { InvoiceDrafts, type InvoiceDraft } from './invoice-drafts.js';
import { withLines } from './invoice-lines.js';
import { invoicePostings } from './invoice-postings.js';
import { INVOICES, summaryOf, type Invoice, type InvoiceWithLines } from './invoice-shapes.js';
import { KINDS } from './kinds.js';
import { SetOffs } from './set-offs.js';

/** Puts an invoice, bill or credit note into the books. */
@Injectable()
export class PostInvoice {
  private readonly bus: EventBus;

  constructor(
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly drafts: InvoiceDrafts,
    private readonly journal: Journal,
    private readonly records: Records,
    private readonly setOffs: SetOffs,
    events: Events,
  ) {
    this.bus = events.forOwner('core:finance');
  }

  async fromRequest(request: InvoiceRequest): Promise<InvoiceWithLines> {
    const credited = await this.lockCreditedByOrder(request);
    const latest = credited.findLast(({ currencyCode }) => currencyCode === request.currencyCode);
    const draft = await this.drafts.of({ ...request, exchangeRate: request.exchangeRate ?? latest?.exchangeRate });
    return this.fromDraft(draft, credited);
  }

  /** @param credited The locked invoices against which a credit note is set. */
  async fromDraft(draft: InvoiceDraft, credited: readonly Invoice[]): Promise<InvoiceWithLines> {
    const { kind, date, partner } = draft;
    const postings = invoicePostings(draft);
    // From here to the commit, other documents of this kind wait.
    const number = await this.company.nextNumber(KINDS[kind].series.code, date);
    const source = { sourceType: 'Invoice', sourceCode: number, partnerCode: partner.code };
    const entry = await this.journal.prepare({ ...source, date, postings });
    const [, created] = await together(
      entry.store(),
      insertInvoice(this.database, { ...draft, number, journalEntryId: entry.id }),
    );
    const invoice = await this.setOffs.spread(created, credited);
    await this.bus.publish({ topic: INVOICE_POSTED, payload: summaryOf(invoice), aggregateId: invoice.id });
    return withLines(invoice, draft.lines);
  }

  private async lockCreditedByOrder({ kind = 'INVOICE', orderId }: InvoiceRequest): Promise<Invoice[]> {
    const { credits } = KINDS[kind];
    if (!credits || !orderId) return [];
    const condition = `record.order_id = $1 AND record.kind = $2 AND record.cancelled_on IS NULL
      ORDER BY record.date, record.number FOR NO KEY UPDATE`;
    return this.records.where(INVOICES, condition, [orderId, credits]);
  }
}
