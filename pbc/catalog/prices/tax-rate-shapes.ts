import { message } from '../../../api/v1/index.js';
import { Field, Optional, text } from '../../../platform/http/index.js';
import {
  ArchivableRecord,
  code,
  number,
  percent,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';

export class NewTaxRate {
  @Field(code()) code!: string;
  @Field(text()) name!: string;
  @Field(percent()) percent!: string;
}

export class TaxRateChange extends VersionCheck {
  @Optional(text()) name?: string;
  @Optional(percent(), 'Lines that are already on documents keep their percentage.') percent?: string;
}

export class TaxRate extends ArchivableRecord {
  @Field(code()) code!: string;
  @Field(text()) name!: string;
  @Field(number()) percent!: number;
}

export const TAX_RATES: RecordKind<TaxRate> = {
  name: 'tax-rates',
  noun: message('catalog.tax-rate.noun'),
  shape: TaxRate,
  table: 'catalog__tax_rate',
  search: ['code', 'name'],
  order: 'code',
};
