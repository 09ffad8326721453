import type { NumberSeriesDefinition } from '../../../api/v1/index.js';
import { date, Field, integer, nullable, oneOf, Optional, text, uuid } from '../../../platform/http/index.js';
import { fieldsOf, type Shape } from '../../../platform/http/shapes/field.js';
import { code, positive, StoredRecord, type RecordKind } from '../../../platform/records/index.js';
import { columnName } from '../../../platform/records/lists/list-definition.js';

export const MAX_LINES = 5000;

const STATUSES = ['DRAFT', 'CONFIRMED', 'CANCELLED'] as const;

export type Status = (typeof STATUSES)[number];

export const note = nullable(text({ min: 0, max: 1000 }));

/** What transfers, counts and pick lists share. */
export class StockDocument extends StoredRecord {
  @Field(code()) code!: string;
  @Field(oneOf(STATUSES)) status!: Status;
  @Field(nullable(date()), 'The day on which it moves stock.') date!: string | null;
  @Field(note) note!: string | null;
  @Field(nullable(uuid()), 'Finds its movements in inventory/movements.') postingId!: string | null;
}

export class DocumentLine {
  @Field(integer()) lineNo!: number;
  @Field(code()) itemCode!: string;
  @Field(code(), "The item's base unit.") uomCode!: string;
}

export class RequestedLine {
  @Field(code()) itemCode!: string;
  @Field(positive()) quantity!: string;
  @Optional(code(), "The item's base unit if left out.") uomCode?: string;
}

export interface DocumentKind<Document extends StockDocument> extends RecordKind<Document> {
  /** Its entity, as the ledger's references name it. */
  readonly referenceType: string;
  readonly series: NumberSeriesDefinition;
  readonly lineTable: string;
}

/** SQL for a document's `lines`. */
export function linesOf(lineTable: string, shape: Shape): string {
  const pairs = [...fieldsOf(shape)].map(([name, { type }]) => {
    const cast = type.schema.format === 'decimal' ? '::text' : '';
    return `'${name}', line.${columnName(name)}${cast}`;
  });
  return `(SELECT coalesce(json_agg(json_build_object(${pairs.join(', ')}) ORDER BY line.line_no), '[]')
           FROM ${lineTable} line WHERE line.document_id = record.id)`;
}
