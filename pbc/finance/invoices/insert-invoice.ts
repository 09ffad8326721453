import { toMoney } from '../../../platform/decimal/index.js';
import type { Database } from '../../../platform/persistence/database.js';
import { answerColumns } from '../../../platform/records/lists/list-definition.js';
import { convert } from '../currencies/amounts.js';
import type { InvoiceDraft } from './invoice-drafts.js';
import { INVOICES, type Invoice } from './invoice-shapes.js';

const COLUMNS = `number, journal_entry_id, kind, date, due_date, partner_code, partner_name, partner_tax_id,
  billing_address, reference, note, order_id, order_code, credited_invoice_id, currency_code, foreign_units,
  company_units, prices_include_tax, net_total, tax_total, total, company_total, issue_details`;

// One statement, planned once, since it runs while the gapless series is held.
const INSERT = {
  name: 'finance.insert-invoice',
  text: `
    WITH record AS (
      INSERT INTO finance__invoice (${COLUMNS}, open_amount, company_open_amount)
      SELECT ${COLUMNS}, total, company_total FROM jsonb_populate_record(NULL::finance__invoice, $1) RETURNING *),
    lines AS (
      INSERT INTO finance__invoice_line (invoice_id, item_code, description, quantity, uom_code, unit_price,
        discount_percent, tax_percent, net_amount, tax_amount, gross_amount, account_code, order_line, received_value,
        position)
      SELECT record.id, line.* FROM record, ROWS FROM (jsonb_to_recordset($2) AS ("itemCode" text, description text,
        quantity numeric, "uomCode" text, "unitPrice" numeric, "discountPercent" numeric, "taxPercent" numeric,
        "netAmount" numeric, "taxAmount" numeric, "grossAmount" numeric, "accountCode" text, "orderLine" integer,
        "receivedValue" numeric)) WITH ORDINALITY line)
    SELECT ${answerColumns(INVOICES)} FROM record`,
};

export type NumberedDraft = InvoiceDraft & Pick<Invoice, 'number' | 'journalEntryId'>;

/** Stores a document with its lines, all of it open. */
export async function insertInvoice(database: Database, draft: NumberedDraft): Promise<Invoice> {
  const values = [JSON.stringify(rowOf(draft)), JSON.stringify(draft.lines)];
  const [invoice] = await database.query<Invoice>(INSERT, values);
  if (!invoice) throw new Error(`${draft.number} was not stored.`);
  return invoice;
}

function rowOf({ request, partner, exchangeRate, companyCurrency, ...draft }: NumberedDraft): object {
  return {
    number: draft.number,
    journal_entry_id: draft.journalEntryId,
    kind: draft.kind,
    date: draft.date,
    due_date: draft.dueDate,
    partner_code: partner.code,
    partner_name: partner.name,
    partner_tax_id: partner.taxId,
    billing_address: partner.billingAddress,
    reference: request.reference,
    note: request.note,
    order_id: request.orderId,
    order_code: request.orderCode,
    credited_invoice_id: request.creditedInvoiceId,
    currency_code: draft.currencyCode,
    foreign_units: exchangeRate.foreignUnits,
    company_units: exchangeRate.companyUnits,
    prices_include_tax: request.pricesIncludeTax ?? false,
    net_total: draft.netTotal,
    tax_total: draft.taxTotal,
    total: draft.total,
    company_total: toMoney(convert(draft.total, exchangeRate, companyCurrency), companyCurrency),
    issue_details: draft.issueDetails,
  };
}
