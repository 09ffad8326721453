import { message } from '../../../api/v1/index.js';
import { Field, listOf, nullable, Optional } from '../../../platform/http/index.js';
import { code, number } from '../../../platform/records/index.js';
import {
  DocumentLine,
  linesOf,
  MAX_LINES,
  note,
  RequestedLine,
  StockDocument,
  type DocumentKind,
} from '../documents/document-shapes.js';

class PickLine extends DocumentLine {
  @Field(code(), 'Where to take it from.') locationCode!: string;
  @Field(number()) quantity!: number;
}

export class PickList extends StockDocument {
  @Field(nullable(code())) salesOrderCode!: string | null;
  @Field(nullable(code())) toLocationCode!: string | null;
  @Field(listOf(PickLine, { max: MAX_LINES }), 'By location, and then by item.') lines!: PickLine[];
}

export class NewPickList {
  @Optional(code()) salesOrderCode?: string;
  @Optional(listOf(RequestedLine, { min: 1, max: MAX_LINES }), 'If left out, what the sales order has still to ship.')
  lines?: RequestedLine[];
  @Optional(code(), 'The only location to pick from. Any storage location if left out.') fromLocationCode?: string;
  @Optional(code(), 'Where confirming moves the goods, to be shipped from there. If left out, nothing moves.')
  toLocationCode?: string;
  @Optional(note) note?: string | null;
}

export const PICK_LISTS: DocumentKind<PickList> = {
  name: 'pick-lists',
  noun: message('warehousing.pick-list'),
  referenceType: 'PickList',
  series: { code: 'pick-list', prefix: 'PL-', gapless: false },
  shape: PickList,
  table: 'warehousing__pick_list',
  lineTable: 'warehousing__pick_line',
  sql: { lines: linesOf('warehousing__pick_line', PickLine) },
  search: ['code', 'salesOrderCode', 'note'],
  order: '-createdAt,-code',
};
