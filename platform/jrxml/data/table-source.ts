import type { Field } from '../design/dataset.js';
import { Faults } from '../faults.js';
import { BigDecimal } from '../java/index.js';
import { DEFAULT_LIMITS } from '../limits.js';
import type { DataFile } from './data-file.js';
import type { DataSource } from './data-source.js';
import { valueConverter } from './plain-rows.js';
import { StreamSource, type RecordKind } from './record-source.js';
import { SpelledValues, spellingOf, unreadable } from './spelled-values.js';
import { TableRows, type TableContext, type TableRecord, type TableSettings } from './table-rows.js';

export const CSV_SOURCE_CLASS = 'net.sf.jasperreports.engine.data.JRCsvDataSource';
export const XLSX_SOURCE_CLASS = 'net.sf.jasperreports.engine.data.JRXlsxDataSource';

/**
 * The rows of a CSV file or a workbook. Its header is found by the fields that are read from it, so the file is not
 * opened before the first row is wanted. An expression that makes one has no `context` to give.
 */
export function tableSource(
  javaClass: string,
  file: DataFile,
  settings: TableSettings,
  given?: TableContext,
): DataSource {
  const { formats, query } = settings;
  const fields = new Map<string, Field>();
  let context = given ?? { faults: new Faults(), limits: DEFAULT_LIMITS, statedLocale: undefined };
  let rows: TableRows | undefined;
  const values = new SpelledValues<TableRecord>({
    formats,
    leastScale: query && 0,
    favoursPoint: () => rows?.separator === ',',
  });

  const kind: RecordKind<TableRecord> = {
    javaClass,
    reader(field, fieldContext) {
      context = fieldContext;
      fields.set(field.name, field);
      const read = values.reader(field, rawReader(field, settings), fieldContext);
      const fromIso = valueConverter(field.className, formats.timeZone ?? fieldContext.timeZone);
      return (record) => {
        const cell = record.row.cells.get(record.columns.get(field.name) ?? -1);
        if (cell?.type === 'error') throw unreadable(cell.text, 'is no value; recalculate and save the workbook');
        return cell?.type === 'date' ? fromIso(cell.text) : read(record);
      };
    },
    placeOf: ({ row, columns }, { name }) => ({ line: row.line ?? row.number, column: (columns.get(name) ?? -1) + 1 }),
  };

  const open = () => {
    const opened = (rows = new TableRows(file, [...fields.values()], settings, context));
    return values.surveying(() => opened.records());
  };
  return new StreamSource(open, kind, file.name);
}

/** A sheet's numbers need no reading. Its empty cell is empty text, as in CSV, but null to a query, as in JasperReports. */
function rawReader(field: Field, { query }: TableSettings): (record: TableRecord) => unknown {
  const isNumeric = spellingOf(field) === 'number';
  return ({ row, columns }) => {
    const index = columns.get(field.name) ?? Infinity;
    const cell = row.cells.get(index);
    if (!cell) return index < (row.width ?? (query ? 0 : Infinity)) ? '' : undefined;
    return isNumeric && cell.type === 'number' ? BigDecimal.parse(cell.text) : cell.text;
  };
}
