import { message } from '../../../api/v1/index.js';
import { boolean, Field, integer, matching, Optional } from '../../../platform/http/index.js';
import {
  code,
  combine,
  partial,
  StoredRecord,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';

const prefix = matching(/^(?:[A-Za-z0-9_./#-]|\{year\}){0,20}$/, message('company.expected.prefix'));

class SeriesFormat {
  @Field(prefix, "{year} stands for the document's year.") prefix!: string;
  @Field(integer({ min: 1, max: 12 }), 'The number is padded with zeros to this length.') digits!: number;
}

export class NumberSeriesChange extends combine(partial(SeriesFormat), VersionCheck) {
  @Optional(integer({ min: 1 }), 'Where counting goes on, as when the company comes from another system.')
  nextNumber?: number;
}

export class NumberSeries extends combine(StoredRecord, SeriesFormat) {
  @Field(code()) code!: string;
  @Field(boolean()) gapless!: boolean;
}

export const NUMBER_SERIES: RecordKind<NumberSeries> = {
  name: 'number-series',
  noun: message('company.series.noun'),
  shape: NumberSeries,
  table: 'company__number_series',
  search: ['code', 'prefix'],
  order: 'code',
};
