import { applyDecorators } from '@nestjs/common';
import {
  Action,
  anyObject,
  boolean,
  Describe,
  Field,
  FormBody,
  integer,
  listOf,
  nullable,
  oneOf,
  Optional,
  text,
} from '../../http/index.js';
import { DATE_ORDERS, type DateOrder } from '../../jrxml/data/table/spellings/dates.js';
import { DECIMAL_MARKS, type DecimalMark } from '../../jrxml/data/table/spellings/numbers.js';
import { MAX_COLUMNS, MAX_FILE_BYTES } from './limits.js';

export class ImportOptions {
  @Optional(boolean(), 'Do everything, report it, and undo it.') dryRun?: boolean;
  @Optional(text({ max: 40 }), 'Of a CSV file that is not Unicode, such as windows-1250 or gbk.') encoding?: string;
  @Optional(oneOf(DECIMAL_MARKS), 'Settles numbers such as 1.234.') decimalMark?: DecimalMark;
  @Optional(oneOf(DATE_ORDERS), 'Settles dates such as 01/02/2030.') dateOrder?: DateOrder;
  @Optional(text(), 'The name of the sheet, if several would fit.') sheet?: string;
  @Optional(
    listOf(text({ max: 400 }), { max: MAX_COLUMNS }),
    'Header:field reads a column as that field; Header: skips it.',
  )
  column?: string[];
  @Optional(
    oneOf(['refuse', 'ignore']),
    'If left out, one is refused if it resembles a field that has no column, and is otherwise skipped with a warning.',
  )
  unknownColumns?: 'refuse' | 'ignore';
  @Optional(
    oneOf(['parameters', 'screen']),
    "Whether messages advise these parameters, or the web app's inputs for them.",
  )
  advice?: 'parameters' | 'screen';
}

class ImportedColumn {
  @Field(text({ min: 0 })) header!: string;
  @Field(nullable(text()), 'Null if the column is skipped.') field!: string | null;
}

class ImportError {
  @Field(integer(), 'As a spreadsheet numbers it.') row!: number;
  @Field(text({ min: 0 }), 'Its header in the file.') column!: string;
  @Field(text({ min: 0 })) field!: string;
  @Field(text({ max: 16_000 })) message!: string;
}

export class ImportResult {
  @Field(boolean()) dryRun!: boolean;
  @Field(integer(), 'Rows of data in the file.') rows!: number;
  @Field(integer()) created!: number;
  @Field(integer()) updated!: number;
  @Field(integer()) unchanged!: number;
  @Field(integer()) errorCount!: number;
  @Field(listOf(ImportError), 'Only a dry run answers with errors; a real one fails with 400.') errors!: ImportError[];
  @Field(listOf(text({ max: 16_000 }))) warnings!: string[];
  @Field(listOf(ImportedColumn)) columns!: ImportedColumn[];
  @Field(listOf(anyObject()), 'The first rows as they were understood.') preview!: object[];
}

/** A POST whose handler passes `@Body() form: Form` and `@Query() options: ImportOptions` to `Importer.run`. */
export const ImportRoute = (path: string, summary: string) =>
  applyDecorators(
    Action(path),
    FormBody(MAX_FILE_BYTES, { file: 'A CSV, XLSX or ODS file.' }),
    Describe(summary, ImportResult),
  );
