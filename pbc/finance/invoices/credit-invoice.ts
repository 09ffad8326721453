import { Injectable } from '@nestjs/common';
import { ConflictError, message, type InvoiceLineRequest } from '../../../api/v1/index.js';
import { Decimal, sum, toMoney } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Records } from '../../../platform/records/index.js';
import { InvoiceDrafts, type DraftRequest, type InvoiceDraft } from './invoice-drafts.js';
import { InvoiceLines, type StoredLine } from './invoice-lines.js';
import type { NewCreditNote, NewInvoiceLine } from './invoice-requests.js';
import { INVOICES, requireState, type Invoice, type InvoiceWithLines } from './invoice-shapes.js';
import { KINDS } from './kinds.js';
import { PostInvoice } from './post-invoice.js';

/** Takes back all or part of an invoice or bill with a credit note. No goods move, and its order stays as it is. */
@Injectable()
export class CreditInvoice {
  constructor(
    private readonly drafts: InvoiceDrafts,
    private readonly lines: InvoiceLines,
    private readonly post: PostInvoice,
    private readonly records: Records,
  ) {}

  async credit(id: string, request: NewCreditNote): Promise<InvoiceWithLines> {
    const invoice = await this.records.lock(INVOICES, id);
    requireState('credit', invoice);
    const { number, partnerCode, currencyCode, exchangeRate, pricesIncludeTax } = invoice;
    const kind = KINDS[invoice.kind].creditedBy;
    if (!kind) throw new ConflictError(message('finance.credit.of-credit', { number }));
    const draft = await this.drafts.of({
      ...request,
      kind,
      partnerCode,
      currencyCode,
      exchangeRate,
      pricesIncludeTax,
      creditedInvoiceId: id,
      orderCode: invoice.orderCode ?? undefined,
      lines: await this.linesFor(invoice, request),
    });
    await this.requireWithin(invoice, draft);
    return this.post.fromDraft(draft, [invoice]);
  }

  private async linesFor(invoice: Invoice, { lines }: NewCreditNote): Promise<DraftRequest['lines']> {
    const original = await this.lines.of(invoice);
    if (lines) return lines.map((line) => likeOriginal(line, original));
    // The order would not know, and would credit the same goods again when they are returned.
    const { number, orderId, orderCode } = invoice;
    if (orderId) throw new ConflictError(message('finance.credit.through-order', { number, orderCode }));
    return original;
  }

  private async requireWithin(invoice: Invoice, { date, total }: InvoiceDraft): Promise<void> {
    if (date < invoice.date) {
      throw invalidFields([{ field: 'date', message: message('finance.date.too-early', { earliest: invoice.date }) }]);
    }
    const condition = 'record.credited_invoice_id = $1 AND record.cancelled_on IS NULL';
    const earlier = await this.records.where(INVOICES, condition, [invoice.id]);
    const left = Decimal.sub(invoice.total, sum(earlier.map((credit) => credit.total)));
    if (left.gte(total)) return;
    const figures = { number: invoice.number, total, left: toMoney(left, invoice.currencyCode) };
    throw new ConflictError(message('finance.credit.too-much', figures));
  }
}

/** A line takes the tax and the account of what it credits, where that is clear and it names none. */
function likeOriginal(line: NewInvoiceLine, original: readonly StoredLine[]): InvoiceLineRequest {
  const ofItem = original.filter(({ itemCode }) => itemCode === line.itemCode);
  const candidates = ofItem.length > 0 ? ofItem : original;
  const shared = (field: 'taxPercent' | 'accountCode') => {
    const [only, ...others] = new Set(candidates.map((candidate) => candidate[field]));
    return others.length === 0 ? (only ?? undefined) : undefined;
  };
  // Goods stay in stock at their value, so all that is credited for them is a difference in price.
  const isForGoods = !line.accountCode && candidates.every(({ receivedValue }) => receivedValue !== null);
  return {
    ...line,
    taxPercent: line.taxPercent ?? shared('taxPercent'),
    accountCode: line.accountCode ?? shared('accountCode'),
    receivedValue: isForGoods ? '0' : undefined,
  };
}
