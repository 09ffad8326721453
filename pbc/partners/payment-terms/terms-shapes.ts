import { message } from '../../../api/v1/index.js';
import { boolean, Field, integer, Optional, text } from '../../../platform/http/index.js';
import {
  ArchivableRecord,
  code,
  combine,
  partial,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';

class TermsCode {
  @Field(code()) code!: string;
}

class Terms {
  @Field(text()) name!: string;
  @Field(integer({ min: 0, max: 3650 }), 'Days to pay.') days!: number;
  @Optional(boolean(), "Whether the days count from the end of the invoice's month.") endOfMonth?: boolean;
}

export class NewPaymentTerm extends combine(TermsCode, Terms) {}

export class PaymentTermChange extends combine(partial(Terms), VersionCheck) {}

export class PaymentTerm extends combine(ArchivableRecord, NewPaymentTerm) {}

export const PAYMENT_TERMS: RecordKind<PaymentTerm> = {
  name: 'payment-terms',
  noun: message('partners.payment-terms.noun'),
  shape: PaymentTerm,
  table: 'partners__payment_terms',
  search: ['code', 'name'],
  order: 'code',
};
