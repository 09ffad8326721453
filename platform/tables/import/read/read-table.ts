import { message, ValidationError } from '../../../../api/v1/index.js';
import type { ImportOptions } from '../import-route.js';
import type { HeaderTest, Table } from './table.js';

const ZIP = 'PK\x03\x04';
/** Old or password-protected Excel, PDF, PNG, JPEG and gzip. */
const OTHER_SIGNATURES = ['\xd0\xcf\x11\xe0', '%PDF-', '\x89PNG', '\xff\xd8\xff', '\x1f\x8b'];
/** HTML, XML or JSON, which some programs save under the name of a spreadsheet. */
const MARKUP = /^(\xef\xbb\xbf)?\s*(<[?!a-z]|\[?\s*\{)/i;

/** By the file's content, whatever its name. The readers are loaded when first needed. */
export async function readTable(bytes: Buffer, options: ImportOptions, isKnown: HeaderTest): Promise<Table> {
  const start = bytes.toString('latin1', 0, 64);
  if (start.startsWith(ZIP)) return (await import('./read-xlsx.js')).readXlsx(bytes, options, isKnown);
  if (MARKUP.test(start) || OTHER_SIGNATURES.some((signature) => start.startsWith(signature)))
    throw new ValidationError(message('tables.file.other-format'));
  return (await import('./read-csv.js')).readCsv(bytes, options, isKnown);
}
