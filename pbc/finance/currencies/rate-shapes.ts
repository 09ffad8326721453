import { message, type ExchangeRate } from '../../../api/v1/index.js';
import { date, Field, Optional } from '../../../platform/http/index.js';
import {
  currencyCode,
  money,
  positive,
  StoredRecord,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';

const units = () => positive({ digits: 15, places: 12 });

export class CurrencyRatio implements ExchangeRate {
  @Field(units(), 'So much of the foreign currency…') foreignUnits!: string;
  @Field(units(), "…is worth so much of the company's.") companyUnits!: string;
}

export class NewDatedRate extends CurrencyRatio {
  @Field(currencyCode()) currencyCode!: string;
  @Optional(date(), 'It holds from this day until the next rate. Today if left out.') date?: string;
}

export class DatedRateChange extends VersionCheck {
  @Optional(units()) foreignUnits?: string;
  @Optional(units()) companyUnits?: string;
}

export class DatedRate extends StoredRecord {
  @Field(currencyCode()) currencyCode!: string;
  @Field(date()) date!: string;
  @Field(money()) foreignUnits!: string;
  @Field(money()) companyUnits!: string;
}

export const DATED_RATES: RecordKind<DatedRate> = {
  name: 'exchange-rates',
  noun: message('finance.noun.rate'),
  shape: DatedRate,
  table: 'finance__exchange_rate',
  search: ['currencyCode'],
  order: '-date,currencyCode',
};
