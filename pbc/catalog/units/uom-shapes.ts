import { message } from '../../../api/v1/index.js';
import { Field, matching, nullable, Optional, text } from '../../../platform/http/index.js';
import {
  ArchivableRecord,
  code,
  number,
  positive,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';

const dimension = matching(/^[a-z][a-z_-]{0,31}$/, message('catalog.expected.dimension'));
const size = positive({ digits: 12, places: 12 });

export class NewUom {
  @Field(code({ max: 16 })) code!: string;
  @Field(text()) name!: string;
  @Optional(dimension, 'Such as mass, length, area, volume or time; count if left out.') dimension?: string;
  @Optional(
    size,
    "This unit is factor / divisor of its dimension's kg, m, m2, l, h or ea. Leave it out for a unit whose size depends on the item.",
  )
  factor?: string;
  @Optional(size, '1 if left out.') divisor?: string;
}

/** A unit's size never changes, as documents were converted with it. */
export class UomChange extends VersionCheck {
  @Optional(text()) name?: string;
}

export class Uom extends ArchivableRecord {
  @Field(code()) code!: string;
  @Field(text()) name!: string;
  @Field(dimension) dimension!: string;
  @Field(nullable(number())) factor!: number | null;
  @Field(number()) divisor!: number;
}

export const UOMS: RecordKind<Uom> = {
  name: 'uoms',
  noun: message('catalog.uom.noun'),
  shape: Uom,
  table: 'catalog__uom',
  search: ['code', 'name'],
  order: 'code',
};
