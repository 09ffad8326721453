export interface CsvDialect {
  readonly fieldDelimiter: string;
  readonly recordDelimiter: string;
  readonly enclosure: string;
  readonly enclosesAll: boolean;
}

/** Without it, Excel reads UTF-8 in the machine's legacy code page. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Any of these may be the delimiter that the reader's program expects. */
const ANY_DELIMITER = /[",;|\t\r\n]|^\s|\s$/;

export function csvField(
  text: string,
  { fieldDelimiter, recordDelimiter, enclosure, enclosesAll }: CsvDialect,
): string {
  const needsEnclosure =
    enclosesAll ||
    ANY_DELIMITER.test(text) ||
    text.includes(fieldDelimiter) ||
    text.includes(recordDelimiter) ||
    text.includes(enclosure);
  return needsEnclosure ? enclosure + text.split(enclosure).join(enclosure + enclosure) + enclosure : text;
}

export function csvRecord(fields: readonly string[], { fieldDelimiter, recordDelimiter }: CsvDialect): string {
  return fields.join(fieldDelimiter) + recordDelimiter;
}
