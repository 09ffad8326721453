import { Injectable } from '@nestjs/common';
import { ConflictError, INVOICE_CANCELLED, message, type EventBus } from '../../../api/v1/index.js';
import { Events } from '../../../platform/events/events.js';
import { Records } from '../../../platform/records/index.js';
import type { JournalReversal } from '../journal/entry-shapes.js';
import { Reversals } from '../journal/reversals.js';
import { InvoiceLines, withLines } from './invoice-lines.js';
import { INVOICES, requireState, summaryOf, type InvoiceWithLines } from './invoice-shapes.js';
import { KINDS } from './kinds.js';
import { OpenAmounts } from './open-amounts.js';
import { SetOffs } from './set-offs.js';

/** Cancels a document by reversing its entry. It keeps its number. */
@Injectable()
export class CancelInvoice {
  private readonly bus: EventBus;

  constructor(
    private readonly lines: InvoiceLines,
    private readonly openAmounts: OpenAmounts,
    private readonly records: Records,
    private readonly reversals: Reversals,
    private readonly setOffs: SetOffs,
    events: Events,
  ) {
    this.bus = events.forOwner('core:finance');
  }

  async cancel(id: string, request: JournalReversal): Promise<InvoiceWithLines> {
    const locked = await this.records.lock(INVOICES, id);
    requireState('cancel', locked);
    const { date } = await this.reversals.reverse(locked, request);
    const invoice = KINDS[locked.kind].credits ? await this.setOffs.undoAll(locked, request) : locked;
    if (invoice.openAmount !== invoice.total) {
      throw new ConflictError(message('finance.invoice.settled', { number: invoice.number }));
    }
    const whole = { date, amount: invoice.total, companyAmount: invoice.companyTotal };
    const cancelled = await this.openAmounts.settle(invoice, whole, { cancelledOn: date });
    const stored = await this.lines.of(cancelled);
    const lines = stored.map(({ orderLine, quantity, netAmount, taxAmount, receivedValue }) => ({
      orderLine,
      quantity,
      netAmount,
      taxAmount,
      receivedValue,
    }));
    await this.bus.publish({ topic: INVOICE_CANCELLED, payload: { ...summaryOf(cancelled), lines }, aggregateId: id });
    return withLines(cancelled, stored);
  }
}
