import { message } from '../../../api/v1/index.js';
import { Field, listOf, nullable, Optional } from '../../../platform/http/index.js';
import { code, combine, dayOrInstant, number, partial, VersionCheck } from '../../../platform/records/index.js';
import {
  DocumentLine,
  linesOf,
  MAX_LINES,
  note,
  RequestedLine,
  StockDocument,
  type DocumentKind,
} from '../documents/document-shapes.js';

class TransferLine extends DocumentLine {
  @Field(number()) quantity!: number;
}

export class Transfer extends StockDocument {
  @Field(code()) fromLocationCode!: string;
  @Field(code()) toLocationCode!: string;
  @Field(listOf(TransferLine, { max: MAX_LINES })) lines!: TransferLine[];
}

export class NewTransfer {
  @Field(code()) fromLocationCode!: string;
  @Field(code()) toLocationCode!: string;
  @Field(listOf(RequestedLine, { min: 1, max: MAX_LINES })) lines!: RequestedLine[];
  @Optional(nullable(dayOrInstant()), 'The day of its confirmation if left out.') date?: string | null;
  @Optional(note) note?: string | null;
}

export class TransferChange extends combine(partial(NewTransfer), VersionCheck) {}

export const TRANSFERS: DocumentKind<Transfer> = {
  name: 'stock-transfers',
  noun: message('warehousing.transfer'),
  referenceType: 'StockTransfer',
  series: { code: 'stock-transfer', prefix: 'TR-', gapless: false },
  shape: Transfer,
  table: 'warehousing__transfer',
  lineTable: 'warehousing__transfer_line',
  sql: { lines: linesOf('warehousing__transfer_line', TransferLine) },
  search: ['code', 'fromLocationCode', 'toLocationCode', 'note'],
  order: '-createdAt,-code',
};
