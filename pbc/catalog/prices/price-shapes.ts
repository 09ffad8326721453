import { message } from '../../../api/v1/index.js';
import { date, Field, nullable, oneOf, Optional } from '../../../platform/http/index.js';
import {
  ArchivableRecord,
  code,
  combine,
  currencyCode,
  money,
  notNegative,
  number,
  partial,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';

const priceKind = oneOf(['SALES', 'PURCHASE']);

class Validity {
  @Optional(nullable(date()), 'The first day.') validFrom?: string | null;
  @Optional(nullable(date()), 'The last day.') validTo?: string | null;
}

class Offer extends Validity {
  @Field(notNegative(), 'Net, for one base unit.') unitPrice!: string;
  @Optional(notNegative(), 'In the base unit; 0 if left out.') minQuantity?: string;
}

export class NewPrice extends Offer {
  @Field(code()) itemCode!: string;
  @Optional(priceKind, 'SALES if left out.') kind?: string;
  @Optional(currencyCode(), "The company's if left out.") currencyCode?: string;
  @Optional(code(), 'For everyone if left out.') partnerCode?: string;
}

export class PriceChange extends combine(partial(Offer), VersionCheck) {}

class PriceFields {
  @Field(code()) itemCode!: string;
  @Field(priceKind) kind!: string;
  @Field(nullable(code())) partnerCode!: string | null;
  @Field(number()) minQuantity!: number;
  @Field(currencyCode()) currencyCode!: string;
  @Field(money()) unitPrice!: string;
}

export class Price extends combine(ArchivableRecord, PriceFields, Validity) {}

export const PRICES: RecordKind<Price> = {
  name: 'prices',
  noun: message('catalog.price.noun'),
  shape: Price,
  table: 'catalog__price',
  search: ['itemCode', 'partnerCode'],
  order: 'itemCode,kind,currencyCode,minQuantity,id',
};
