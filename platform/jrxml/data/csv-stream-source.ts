import { InputError } from '../faults.js';
import { JavaException } from '../java/index.js';
import { charsetNamed, decode } from '../java/library/charsets.js';
import type { DataSource } from './data-source.js';
import { valueConverter } from './plain-rows.js';
import { StreamSource, type RecordKind } from './record-source.js';

export const CSV_STREAM_CLASS = 'net.sf.jasperreports.engine.data.JRCsvDataSource';

const BY_POSITION: RecordKind<string[]> = {
  javaClass: CSV_STREAM_CLASS,
  reader({ name, className }, { timeZone }) {
    const column = /^COLUMN_(\d+)$/.exec(name)?.[1];
    const convert = valueConverter(className, timeZone);
    return (cells) => {
      if (column) return convert(cells[Number(column)]);
      throw new JavaException('JRException', 'this CSV has no header, so name its fields COLUMN_0, COLUMN_1 and so on');
    };
  },
};

/** What `new JRCsvDataSource(stream)` gives: comma-separated rows without a header. */
export function csvStreamSource(bytes: Uint8Array, charset: string): DataSource {
  const text = decode(bytes, charsetNamed(charset));
  return new StreamSource(async function* () {
    const { parse, CsvError } = await import('csv-parse/sync');
    try {
      yield parse(text, { bom: true, relax_column_count: true, relax_quotes: true, skip_empty_lines: true });
    } catch (error) {
      throw error instanceof CsvError ? new InputError(`malformed CSV: ${error.message.slice(0, 200)}`) : error;
    }
  }, BY_POSITION);
}
