import type { Field } from '../design/dataset.js';
import { InputError } from '../faults.js';
import type { DataFile } from './data-file.js';
import type { DataContext } from './data-source.js';
import { fileFault, warnOfEncoding } from './file-faults.js';
import { languageTag, spellingOf, type SourceFormats } from './spelled-values.js';
import { columnNamesOf, layoutOf, type Layout, type TableQuery } from './table-layout.js';
import { openTable } from './table/open-table.js';
import { hasSplitNumber } from './table/split-number.js';
import { TableFault } from './table/table-fault.js';
import { rowsBelow, type RowBatches, type Table, type TableOptions, type TableRow } from './table/table.js';
import { headerSpelling } from './table/tidy-text.js';
import { addsUp, looksLikeTotal } from './table/total-row.js';

export interface TableSettings extends Pick<TableOptions, 'encoding' | 'separator' | 'rowSeparator' | 'sheet'> {
  readonly formats: SourceFormats;
  readonly query?: TableQuery;
}

/** A row, and the column of each field in it. */
export interface TableRecord {
  readonly row: TableRow;
  readonly columns: Layout['columns'];
}

export type TableContext = Pick<DataContext, 'faults' | 'limits' | 'statedLocale'>;

const ROWS_TO_HEADER = 30;
/** As many as a sheet has. */
const MAX_COLUMNS = 16_384;

/** The rows of a CSV file or a workbook that are data for a dataset's fields. */
export class TableRows {
  /** Known once a row was read. Undefined for a workbook. */
  separator: string | undefined;

  constructor(
    private readonly file: DataFile,
    private readonly fields: readonly Field[],
    private readonly settings: TableSettings,
    private readonly context: TableContext,
  ) {}

  async *records(): AsyncGenerator<TableRecord[]> {
    const { file, fields, settings, context } = this;
    try {
      for (const table of await this.tables()) {
        this.separator = table.separator;
        warnOfEncoding(table.assumedEncoding, file.name, context.faults);
        if (!table.header) {
          context.faults.warn('data', 'the file is empty, so there are no rows', { file: file.name });
          continue;
        }
        const layout = layoutOf(table, fields, settings.query, file.name, context.faults);
        const check = this.checker(table, layout);
        const rows = () => (layout.header ? rowsBelow(layout.header, table.rows()) : table.rows());
        for await (const batch of this.withoutTotal(rows)) {
          batch.forEach(check);
          yield batch.map((row) => ({ row, columns: layout.columns }));
        }
      }
    } catch (error) {
      throw fileFault(error, file.name, context.limits);
    }
  }

  /** A query that selects no sheet reads one after the other, as in JasperReports. */
  private async tables(): Promise<Table[]> {
    const options = this.options();
    try {
      return [await openTable(this.file, options)];
    } catch (error) {
      const problem = error instanceof TableFault ? error.problem : undefined;
      if (problem?.kind !== 'which-sheet' || !this.settings.query || options.sheet) throw error;
      const tables = [];
      for (const sheet of problem.sheets) tables.push(await openTable(this.file, { ...options, sheet }));
      return tables;
    }
  }

  private options(): TableOptions {
    const { limits, statedLocale } = this.context;
    const names = new Set(this.fields.flatMap(columnNamesOf).map(headerSpelling));
    return {
      ...this.settings,
      locale: languageTag(this.settings.formats.locale ?? statedLocale),
      isKnown: (text) => names.size === 0 || names.has(headerSpelling(text)),
      limits: {
        rowsToHeader: ROWS_TO_HEADER,
        rowBytes: limits.rowBytes,
        unpackedBytes: limits.dataBytes,
        lines: Infinity,
        columns: MAX_COLUMNS,
      },
    };
  }

  /** Cells beyond the header of a CSV file mean that a separator in a value has shifted the columns. */
  private checker({ separator }: Table, { header, columns }: Layout): (row: TableRow) => void {
    if (!header || !separator) return () => undefined;
    const file = this.file.name;
    const width = Math.max(...header.cells.keys(), ...columns.values()) + 1;
    const numbers = this.fields.flatMap((field) =>
      spellingOf(field) === 'number' ? (columns.get(field.name) ?? []) : [],
    );
    const isShifted = (row: TableRow) =>
      [...row.cells.keys()].some((index) => index >= (header.width ?? width)) ||
      hasSplitNumber(row, { header, separator }, numbers);
    return (row) => {
      const { width: cellCount = width, line } = row;
      if (cellCount > width && isShifted(row)) {
        const advice = 'put quotes around values that hold the delimiter';
        throw new InputError(`the row has ${cellCount} cells, but the header has ${header.width}; ${advice}`, {
          file,
          line,
        });
      }
      if (cellCount < width)
        this.context.faults.warn('data', 'some rows have fewer cells than the header; the missing ones are null', {
          file,
        });
    };
  }

  /** The report would count a last row of totals twice. A query gets every row, as its template was made for them. */
  private async *withoutTotal(rows: () => RowBatches): RowBatches {
    let held: TableRow[] = [];
    for await (const batch of rows()) {
      const ready = [...held, ...batch];
      const last = ready.at(-1);
      held = last && looksLikeTotal(last) ? ready.splice(-1) : [];
      for (const row of ready.filter(looksLikeTotal)) this.warnOfTotal(row, 'is read as data like any other');
      yield ready;
    }
    const [last] = held;
    if (!last) return;
    const isLeftOut = !this.settings.query && (await addsUp(last, rows()));
    this.warnOfTotal(last, isLeftOut ? 'is left out, as it sums those above' : 'is read as data like any other');
    if (!isLeftOut) yield held;
  }

  private warnOfTotal({ line, number }: TableRow, outcome: string): void {
    this.context.faults.warn('data', `this row looks like a total, and ${outcome}`, {
      file: this.file.name,
      line: line ?? number,
    });
  }
}
