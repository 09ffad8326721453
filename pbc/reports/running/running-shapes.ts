import { anyObject, Field, nullable, Optional, text } from '../../../platform/http/index.js';
import type { JsonSchema } from '../../../platform/http/shapes/field.js';
import { format, sqlText } from '../definition/field-types.js';
import { EntryQuery, LibraryEntry } from '../library/library-shapes.js';
import type { Values } from '../parameters/parameter-reader.js';

const RECORD = 'The record, for a report that is bound to an entity.';

export class RecordQuery {
  @Optional(text(), RECORD) recordId?: string;
}

export class ReportFormQuery extends EntryQuery {
  @Optional(text(), RECORD) recordId?: string;
}

export class ReportFormRequest extends ReportFormQuery {
  @Optional(anyObject(), "By name, as the report's form describes them.") parameters?: Values;
}

export class ReportOrder extends ReportFormRequest {
  @Optional(format, 'pdf if left out.') format?: string;
}

export class ReportForm extends LibraryEntry {
  @Field(anyObject(), 'The parameters, as JSON Schema.') schema!: JsonSchema;
  @Field(anyObject(), 'Their layout, for JSON Forms.') uiSchema!: JsonSchema;
  @Field(nullable(sqlText), 'Set if a schedule can burst it with no query of its own.') burstQuery!: string | null;
}
