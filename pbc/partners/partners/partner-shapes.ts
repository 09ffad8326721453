import { message, type PartnerType } from '../../../api/v1/index.js';
import {
  anyObject,
  boolean,
  Field,
  listOf,
  locale,
  nullable,
  oneOf,
  Optional,
  text,
} from '../../../platform/http/index.js';
import {
  AddressFields,
  ArchivableRecord,
  code,
  combine,
  currencyCode,
  email,
  partial,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';

const MAX_ADDRESSES = 100;
const MAX_CONTACTS = 100;

export class PartnerAddress extends AddressFields {
  @Field(oneOf(['BILLING', 'SHIPPING', 'OTHER']), 'Documents use the first of their kind.') kind!: string;
  @Optional(nullable(text({ max: 100 })), 'Such as "North depot".') label?: string | null;
}

export class PartnerContact {
  @Field(text()) name!: string;
  @Optional(nullable(text({ max: 100 }))) role?: string | null;
  @Optional(nullable(email())) email?: string | null;
  @Optional(nullable(text({ max: 50 }))) phone?: string | null;
}

class PartnerCode {
  @Field(code(), 'It never changes.') code!: string;
}

class PartnerIdentity {
  @Field(text()) name!: string;
  @Field(oneOf(['CUSTOMER', 'SUPPLIER', 'BOTH'])) type!: PartnerType;
}

class PartnerDetails extends AddressFields {
  @Optional(nullable(text({ max: 50 }))) taxId?: string | null;
  @Optional(nullable(email())) email?: string | null;
  @Optional(nullable(text({ max: 50 }))) phone?: string | null;
  @Optional(nullable(text())) website?: string | null;
  @Optional(nullable(locale()), 'The language of its documents.') locale?: string | null;
  @Optional(nullable(currencyCode()), "The company's if null.") currencyCode?: string | null;
  @Optional(nullable(code()), 'Without terms, invoices are due at once.') paymentTermsCode?: string | null;
  @Optional(nullable(text({ min: 0, max: 4000 }))) notes?: string | null;
  @Optional(listOf(PartnerAddress, { max: MAX_ADDRESSES }), 'Besides the main one. A change replaces the list.')
  addresses?: PartnerAddress[];
  @Optional(listOf(PartnerContact, { max: MAX_CONTACTS }), 'A change replaces the list.') contacts?: PartnerContact[];
  @Optional(anyObject(), 'Custom fields.') ext?: object;
}

export class NewPartner extends combine(PartnerCode, PartnerIdentity, PartnerDetails) {}

export class PartnerChange extends combine(partial(PartnerIdentity), PartnerDetails, VersionCheck) {}

export class ImportedPartner extends combine(PartnerCode, partial(PartnerIdentity), PartnerDetails) {
  @Optional(boolean()) archived?: boolean;
}

export class Partner extends combine(ArchivableRecord, NewPartner) {}

export const PARTNERS: RecordKind<Partner> = {
  name: 'partners',
  noun: message('partners.partner.noun'),
  entity: 'Partner',
  shape: Partner,
  table: 'partners__partner',
  search: ['code', 'name', 'city', 'email', 'taxId'],
  order: 'code',
};
