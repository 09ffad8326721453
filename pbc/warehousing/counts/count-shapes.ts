import { message } from '../../../api/v1/index.js';
import { Field, listOf, nullable, Optional } from '../../../platform/http/index.js';
import { code, combine, money, notNegative, number, VersionCheck } from '../../../platform/records/index.js';
import {
  DocumentLine,
  linesOf,
  MAX_LINES,
  note,
  StockDocument,
  type DocumentKind,
} from '../documents/document-shapes.js';

class CountLine extends DocumentLine {
  @Field(number(), 'What the ledger said when the line was counted, or until then when it was listed.')
  expectedQuantity!: number;
  @Field(nullable(number()), 'Null until it is counted.') countedQuantity!: number | null;
  @Field(nullable(money())) unitCost!: string | null;
}

export class Count extends StockDocument {
  @Field(code()) locationCode!: string;
  @Field(listOf(CountLine, { max: MAX_LINES })) lines!: CountLine[];
}

export class CountedLine {
  @Field(code()) itemCode!: string;
  @Optional(notNegative(), 'A line without it is not counted, and changes no stock.') countedQuantity?: string;
  @Optional(code(), "The item's base unit if left out.") uomCode?: string;
  @Optional(notNegative(), 'For one base unit of a surplus; the average if left out.') unitCost?: string;
}

class CountEntries {
  @Optional(
    listOf(CountedLine, { min: 1, max: MAX_LINES }),
    "Each replaces its item's line, or is added. A new count without lines lists all that the location holds.",
  )
  lines?: CountedLine[];
  @Optional(note) note?: string | null;
}

export class NewCount extends CountEntries {
  @Field(code()) locationCode!: string;
}

export class CountChange extends combine(CountEntries, VersionCheck) {}

export const COUNTS: DocumentKind<Count> = {
  name: 'stock-counts',
  noun: message('warehousing.count'),
  referenceType: 'StockCount',
  series: { code: 'stock-count', prefix: 'SC-', gapless: false },
  shape: Count,
  table: 'warehousing__count',
  lineTable: 'warehousing__count_line',
  sql: { lines: linesOf('warehousing__count_line', CountLine) },
  search: ['code', 'locationCode', 'note'],
  order: '-createdAt,-code',
};
