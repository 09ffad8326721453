import iconv from 'iconv-lite';
import { wrongProperty, type ExportProperties } from '../export-properties.js';
import type { CsvDialect } from './csv-dialect.js';

const HONOURED = [
  'field.delimiter',
  'record.delimiter',
  'field.enclosure',
  'force.field.enclosure',
  'write.bom',
  'encoding',
  'escape.formula',
  'exclude.origin.*',
  'exclude.key.*',
  'column.names*',
  'column.name',
  'write.header',
  'repeat.value',
  'data',
];
/** A template's XML turns a typed tab or line break into a space, so people write these. */
const ESCAPES: Readonly<Record<string, string>> = { '\\t': '\t', '\\n': '\n', '\\r': '\r' };

export function warnOfIgnored(properties: ExportProperties, warn: (message: string) => void): void {
  properties.warnOfIgnored('csv', HONOURED, warn);
  if (properties.flag('csv.escape.formula') === false)
    warn('net.sf.jasperreports.export.csv.escape.formula is ignored: text that looks like a formula is always escaped');
}

export function dialectOf(properties: ExportProperties): CsvDialect {
  const delimiter = (name: string) => properties.verbatim(name)?.replace(/\\[tnr]/g, (escape) => ESCAPES[escape]!);
  const fieldDelimiter = delimiter('csv.field.delimiter') || ',';
  const recordDelimiter = delimiter('csv.record.delimiter') || '\n';
  const enclosure = properties.text('csv.field.enclosure') ?? '"';
  if (fieldDelimiter === recordDelimiter || fieldDelimiter === enclosure)
    throw wrongProperty('csv.field.delimiter', 'other than the record delimiter and the enclosure', fieldDelimiter);
  return {
    fieldDelimiter,
    recordDelimiter,
    enclosure,
    enclosesAll: properties.flag('csv.force.field.enclosure') ?? false,
  };
}

/** Turns the file's text into bytes, piece by piece. */
export function encoderOf(properties: ExportProperties, warn: (message: string) => void): (text: string) => Uint8Array {
  const encoding = properties.text('csv.encoding');
  if (encoding === undefined) return (text) => Buffer.from(text);
  if (!iconv.encodingExists(encoding) || /^(base64|hex)$/i.test(encoding))
    throw wrongProperty('csv.encoding', 'an encoding such as UTF-8 or windows-1252', encoding);
  return (text) => {
    const bytes = iconv.encode(text, encoding, { addBOM: false });
    if (!isUnicode(encoding) && iconv.decode(bytes, encoding) !== text)
      warn(`the text has characters that ${encoding} lacks; they are written as question marks`);
    return bytes;
  };
}

/** The encoding's name for a content type. iconv ignores punctuation in a name, which must not get into a header. */
export function charsetOf(properties: ExportProperties): string | undefined {
  return properties
    .text('csv.encoding')
    ?.toLowerCase()
    .replace(/[^\w-]+/g, '-')
    .replace(/^(?:cp|win)-?(125\d)$/, 'windows-$1');
}

/** UTF-16 cannot be read without one, and a code page has none. */
export function wantsByteOrderMark(properties: ExportProperties): boolean {
  const encoding = properties.text('csv.encoding') ?? 'UTF-8';
  return isUnicode(encoding) && (properties.flag('csv.write.bom') ?? /^utf-?16$/i.test(encoding));
}

const isUnicode = (encoding: string) => /^(utf|ucs)/i.test(encoding);
