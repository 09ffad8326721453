import { message, type NumberSeriesDefinition } from '../../../api/v1/index.js';
import { date, Field, nullable, oneOf, Optional, text, uuid } from '../../../platform/http/index.js';
import {
  code,
  currencyCode,
  dayOrInstant,
  money,
  positive,
  StateTable,
  StoredRecord,
  type RecordKind,
} from '../../../platform/records/index.js';
import { CurrencyRatio } from '../currencies/rate-shapes.js';

export class NewPayment {
  @Field(uuid(), 'An invoice or bill; or a credit note, for a refund.') invoiceId!: string;
  @Field(positive(), "In the document's currency, and no more than is open.") amount!: string;
  @Optional(dayOrInstant(), 'Today if left out.') date?: string;
  @Optional(code(), 'The bank account if left out. An expense account writes the amount off.') accountCode?: string;
  @Optional(CurrencyRatio, "If left out: the day's rate, or else the document's.") exchangeRate?: CurrencyRatio;
  @Optional(text()) reference?: string;
}

export class Payment extends StoredRecord {
  @Field(code()) number!: string;
  @Field(oneOf(['POSTED', 'REVERSED'])) status!: 'POSTED' | 'REVERSED';
  @Field(date()) date!: string;
  @Field(uuid()) invoiceId!: string;
  @Field(code()) invoiceNumber!: string;
  @Field(code()) partnerCode!: string;
  @Field(oneOf(['IN', 'OUT'])) direction!: 'IN' | 'OUT';
  @Field(currencyCode()) currencyCode!: string;
  @Field(money()) amount!: string;
  @Field(money(), "What was paid, in the company's currency.") companyAmount!: string;
  @Field(money(), 'What it took off the control account. The rest is an exchange difference.') bookedAmount!: string;
  @Field(code()) accountCode!: string;
  @Field(nullable(text())) reference!: string | null;
  @Field(nullable(uuid())) journalEntryId!: string | null;
  @Field(nullable(date())) reversedOn!: string | null;
}

export const PAYMENTS: RecordKind<Payment> = {
  name: 'payments',
  noun: message('finance.noun.payment'),
  shape: Payment,
  table: 'finance__payment',
  search: ['number', 'invoiceNumber', 'partnerCode', 'reference'],
  order: '-date,-number',
};

export const PAYMENT_STATES = new StateTable<Payment['status'], 'reverse'>(PAYMENTS.noun, { reverse: ['POSTED'] });

export const PAYMENT_SERIES: NumberSeriesDefinition = { code: 'payment', prefix: 'PAY-', gapless: false };
