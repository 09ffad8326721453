import { message, PAPER_SIZES, type PaperSize } from '../../../api/v1/index.js';
import { Field, nullable, oneOf, Optional, text } from '../../../platform/http/index.js';
import {
  AddressFields,
  combine,
  currencyCode,
  email,
  partial,
  StoredRecord,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';
import { timeZone } from './calendar.js';

class ProfileFields extends AddressFields {
  @Field(text()) name!: string;
  @Optional(nullable(text({ max: 50 }))) taxId?: string | null;
  @Optional(nullable(email())) email?: string | null;
  @Optional(nullable(text({ max: 50 }))) phone?: string | null;
  @Optional(nullable(text({ max: 500 })), 'Where customers pay.') bankDetails?: string | null;
  @Field(currencyCode(), 'It cannot change once amounts are booked.') currencyCode!: string;
  @Field(timeZone(), 'It decides on which day an instant falls.') timeZone!: string;
  @Optional(nullable(oneOf(PAPER_SIZES)), 'Of its documents. The usual one in its country if null.')
  paperSize?: PaperSize | null;
}

export class CompanyChange extends combine(partial(ProfileFields), VersionCheck) {}

export class Company extends combine(StoredRecord, ProfileFields) {
  @Field(nullable(text()), 'Null if there is no logo.') logoSha256!: string | null;
}

export const COMPANY: RecordKind<Company> = {
  name: 'company',
  noun: message('company.noun'),
  shape: Company,
  table: 'company__profile',
  order: 'name',
};
