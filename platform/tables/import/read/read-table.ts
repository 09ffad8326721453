import { message, ValidationError } from '../../../../api/v1/index.js';
import type { ImportOptions } from '../import-route.js';
import type { HeaderTest, Table } from './table.js';

const ZIP = 'PK\x03\x04';
/** Old or password-protected Excel, PDF, images, gzip; and the HTML, XML and JSON that some programs call `.xls`. */
const OTHER_FORMATS =
  /^(\xd0\xcf\x11\xe0|%PDF-|\x89PNG|\xff\xd8\xff|[^ -~\x80-\xff]\x8b|(\xef\xbb\xbf)?\s*(<[?!a-z]|\[?\s*\{))/is;

/** By the file's content, whatever its name. The readers are loaded when first needed. */
export async function readTable(bytes: Buffer, options: ImportOptions, isKnown: HeaderTest): Promise<Table> {
  const start = bytes.toString('latin1', 0, 64);
  if (start.startsWith(ZIP)) return (await import('./read-xlsx.js')).readXlsx(bytes, options, isKnown);
  if (OTHER_FORMATS.test(start)) throw new ValidationError(message('tables.file.other-format'));
  return (await import('./read-csv.js')).readCsv(bytes, options, isKnown);
}
