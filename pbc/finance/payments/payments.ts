import { Injectable } from '@nestjs/common';
import {
  CompanyFacade,
  message,
  NotFoundError,
  PAYMENT_POSTED,
  PAYMENT_REVERSED,
  type EventBus,
  type InvoicePayment,
  type Topic,
} from '../../../api/v1/index.js';
import { Decimal, toMoney } from '../../../platform/decimal/index.js';
import { Events } from '../../../platform/events/events.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Records } from '../../../platform/records/index.js';
import { Chart } from '../accounts/chart.js';
import { convert } from '../currencies/amounts.js';
import { ExchangeRates } from '../currencies/exchange-rates.js';
import { INVOICES, summaryOf, type Invoice } from '../invoices/invoice-shapes.js';
import { KINDS } from '../invoices/kinds.js';
import { OpenAmounts, requireOpenAmount } from '../invoices/open-amounts.js';
import type { JournalReversal } from '../journal/entry-shapes.js';
import { Journal, type EntryDraft } from '../journal/journal.js';
import { condense, withExchangeDifference } from '../journal/postings.js';
import { Reversals } from '../journal/reversals.js';
import { PAYMENT_SERIES, PAYMENT_STATES, PAYMENTS, type NewPayment, type Payment } from './payment-shapes.js';

type PaymentDraft = Pick<Payment, 'number' | 'date' | 'accountCode' | 'amount' | 'companyAmount' | 'bookedAmount'>;

@Injectable()
export class Payments {
  private readonly bus: EventBus;

  constructor(
    private readonly chart: Chart,
    private readonly company: CompanyFacade,
    private readonly journal: Journal,
    private readonly openAmounts: OpenAmounts,
    private readonly rates: ExchangeRates,
    private readonly records: Records,
    private readonly reversals: Reversals,
    events: Events,
  ) {
    this.bus = events.forOwner('core:finance');
  }

  async post(request: NewPayment): Promise<Payment> {
    const invoice = await this.lockInvoice(request.invoiceId);
    requireOpenAmount(invoice, request.amount);
    const draft = await this.draft(invoice, request);
    const payment = await this.records.create(PAYMENTS, {
      ...draft,
      invoiceId: invoice.id,
      invoiceNumber: invoice.number,
      partnerCode: invoice.partnerCode,
      direction: KINDS[invoice.kind].sign > 0 ? 'IN' : 'OUT',
      currencyCode: invoice.currencyCode,
      reference: request.reference,
      journalEntryId: await this.journal.post(entryFor(draft, invoice)),
    });
    const settled = await this.openAmounts.settle(invoice, { ...draft, companyAmount: draft.bookedAmount });
    await this.announce(PAYMENT_POSTED, payment, settled);
    return payment;
  }

  async reverse(id: string, request: JournalReversal): Promise<Payment> {
    const payment = await this.records.lock(PAYMENTS, id);
    PAYMENT_STATES.require('reverse', { code: payment.number, status: payment.status });
    const invoice = await this.records.lock(INVOICES, payment.invoiceId);
    const { date } = await this.reversals.reverse(payment, request);
    const reopened = await this.openAmounts.settle(invoice, {
      date,
      amount: new Decimal(payment.amount).negated(),
      companyAmount: new Decimal(payment.bookedAmount).negated(),
    });
    const reversed = await this.records.save(PAYMENTS, payment, { reversedOn: date });
    await this.announce(PAYMENT_REVERSED, reversed, reopened);
    return reversed;
  }

  private async lockInvoice(id: string): Promise<Invoice> {
    try {
      return await this.records.lock(INVOICES, id);
    } catch (error) {
      if (!(error instanceof NotFoundError)) throw error;
      throw invalidFields([{ field: 'invoiceId', message: message('finance.invoice.unknown', { id }) }]);
    }
  }

  private async draft(invoice: Invoice, request: NewPayment): Promise<PaymentDraft> {
    await this.chart.requireChoosable([{ field: 'accountCode', accountCode: request.accountCode }]);
    const { currencyCode, exchangeRate: fallback } = invoice;
    const { currencyCode: companyCurrency } = await this.company.profile();
    const date = await this.company.dayOf(request.date);
    const rate = await this.rates.choose({ currencyCode, date, stated: request.exchangeRate, fallback });
    return {
      date,
      accountCode: request.accountCode ?? (await this.chart.accountOf('BANK')).code,
      amount: toMoney(request.amount, currencyCode),
      companyAmount: toMoney(convert(request.amount, rate, companyCurrency), companyCurrency),
      bookedAmount: toMoney(await this.openAmounts.bookedValueOf(invoice, request.amount), companyCurrency),
      number: await this.company.nextNumber(PAYMENT_SERIES.code, date),
    };
  }

  private announce(topic: Topic<InvoicePayment>, payment: Payment, invoice: Invoice): Promise<void> {
    const { id, number, amount } = payment;
    const payload = { id, number, amount, date: payment.reversedOn ?? payment.date, invoice: summaryOf(invoice) };
    return this.bus.publish({ topic, payload, aggregateId: invoice.id });
  }
}

function entryFor(payment: PaymentDraft, { kind, partnerCode }: Invoice): EntryDraft {
  const { controlRole, sign } = KINDS[kind];
  const postings = withExchangeDifference([
    { accountCode: payment.accountCode, amount: Decimal.mul(payment.companyAmount, sign) },
    { role: controlRole, amount: Decimal.mul(payment.bookedAmount, -sign) },
  ]);
  const { date, number } = payment;
  return { date, sourceType: 'Payment', sourceCode: number, partnerCode, postings: condense(postings) };
}
