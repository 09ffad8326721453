import { Injectable } from '@nestjs/common';
import { PartnersFacade, type CompanyProfile } from '../../../api/v1/index.js';
import { DocumentSources, OfRecord, pricedRows, type DocumentContent } from '../../../platform/documents/index.js';
import { boolean, Optional } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { InvoiceLines } from '../invoices/invoice-lines.js';
import { INVOICES, type Invoice } from '../invoices/invoice-shapes.js';
import { KINDS } from '../invoices/kinds.js';
import { issueDetailsOf, type IssueDetails } from './issue-details.js';

class InvoiceParameters extends OfRecord {
  @Optional(boolean()) IS_ORIGINAL?: boolean;
}

/** The invoice that the credit note `$1` names, or else those of the kind `$2` that its order had at the time. */
const CREDITED = `
  SELECT invoice.number FROM finance__invoice note JOIN finance__invoice invoice
    ON invoice.id = note.credited_invoice_id
    OR (note.credited_invoice_id IS NULL AND invoice.order_id = note.order_id AND invoice.kind = $2
      AND invoice.created_at <= note.created_at AND coalesce(invoice.cancelled_on > note.date, TRUE))
  WHERE note.id = $1 ORDER BY invoice.date, invoice.number`;

/** The data source of invoices and credit notes. It says what was so at posting. */
@Injectable()
export class InvoiceDocument {
  constructor(
    private readonly database: Database,
    private readonly lines: InvoiceLines,
    private readonly partners: PartnersFacade,
    private readonly records: Records,
    sources: DocumentSources,
  ) {
    sources.register({
      key: 'finance.invoice',
      permission: 'finance.invoice.read',
      parameters: InvoiceParameters,
      read: (parameters, company) => this.read(parameters, company),
    });
  }

  private async read(parameters: InvoiceParameters, profile: CompanyProfile): Promise<DocumentContent> {
    const invoice = await this.lines.addTo(await this.records.get(INVOICES, parameters.RECORD_ID));
    const { kind, number, dueDate } = invoice;
    const { company, partnerLocale, paymentTerms } = await this.issueDetailsOf(invoice, profile);
    const { credits, partnerRole } = KINDS[kind];
    return {
      company,
      number,
      recipient: { name: invoice.partnerName, address: invoice.billingAddress, locale: partnerLocale },
      facts: [
        { label: 'date', day: invoice.date },
        { label: 'due', day: credits ? null : dueDate },
        { label: 'creditedInvoice', text: credits && (await this.numbersCreditedBy(invoice)) },
        { label: partnerRole.toLowerCase(), text: invoice.partnerCode },
        { label: 'order', text: invoice.orderCode },
        { label: 'reference', text: invoice.reference },
        { label: 'partnerTaxId', text: invoice.partnerTaxId },
      ],
      note: invoice.note,
      rows: [
        { kind, number, dueDate, paymentTerms, bankDetails: company.bankDetails, mark: markOf(invoice, parameters) },
      ],
      datasets: pricedRows(invoice),
    };
  }

  private async numbersCreditedBy({ id, kind }: Invoice): Promise<string> {
    const credited = await this.database.query<{ number: string }>(CREDITED, [id, KINDS[kind].credits]);
    return credited.map(({ number }) => number).join(', ');
  }

  /** A document that was posted before these details were kept has only the present ones. */
  private async issueDetailsOf({ id, partnerCode }: Invoice, profile: CompanyProfile): Promise<IssueDetails> {
    const [kept] = await this.database.query<{ details: IssueDetails | null }>(
      'SELECT issue_details AS details FROM finance__invoice WHERE id = $1',
      [id],
    );
    return kept?.details ?? issueDetailsOf(profile, (await this.partners.findPartners([partnerCode]))[0]!);
  }
}

/** The original reads the same whenever it is first asked for, so only a copy tells of a cancellation. */
function markOf({ status }: Invoice, { IS_ORIGINAL }: InvoiceParameters): string | null {
  if (IS_ORIGINAL) return null;
  return status === 'CANCELLED' ? 'CANCELLED_COPY' : 'COPY';
}
