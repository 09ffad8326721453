import { message, PayloadTooLargeError, ValidationError } from '../../../../api/v1/index.js';
import { readWorkbook, XlsxFault, type Sheet } from '../../../jrxml/data/xlsx/workbook.js';
import type { ImportOptions } from '../import-route.js';
import { MAX_UNPACKED_BYTES } from '../limits.js';
import { tidyText } from '../tidy-text.js';
import { findHeader, rowsBelow, type HeaderMatch, type HeaderTest, type RowBatches, type Table } from './table.js';

const MAX_SHEETS_SEARCHED = 50;
/** One known word, such as "Name", may stand on any sheet of notes. */
const COLUMNS_OF_A_TABLE = 2;

export async function readXlsx(bytes: Buffer, options: ImportOptions, isKnown: HeaderTest): Promise<Table> {
  try {
    const sheets = await readWorkbook(bytes, MAX_UNPACKED_BYTES);
    const { sheet, header } = await chooseSheet(candidatesAmong(sheets, options.sheet), isKnown);
    if (!header) throw new ValidationError(message('tables.file.empty'));
    return { header, rows: await rowsBelow(header, rowsOf(sheet)), warnings: [] };
  } catch (error) {
    if (!(error instanceof XlsxFault)) throw error;
    throw error.reason === 'too-large'
      ? new PayloadTooLargeError(message('tables.file.unpacks-too-large', { megabytes: MAX_UNPACKED_BYTES / 2 ** 20 }))
      : new ValidationError(message('tables.file.damaged', { cause: error.message }));
  }
}

function candidatesAmong(sheets: readonly Sheet[], wanted: string | undefined): Sheet[] {
  const candidates = sheets.filter(({ name, isHidden }) =>
    wanted ? name.toLowerCase() === wanted.toLowerCase() : !isHidden,
  );
  if (candidates.length === 0 || candidates.length > MAX_SHEETS_SEARCHED) throw whichSheet(sheets);
  return candidates;
}

async function chooseSheet(sheets: readonly Sheet[], isKnown: HeaderTest): Promise<HeaderMatch & { sheet: Sheet }> {
  const matches = [];
  for (const sheet of sheets) matches.push({ sheet, ...(await findHeader(rowsOf(sheet), isKnown)) });
  const tables = matches.filter(({ knownColumns }) => knownColumns >= COLUMNS_OF_A_TABLE);
  if (tables.length > 1) throw whichSheet(tables.map(({ sheet }) => sheet));
  return matches.reduce((best, match) => (!best.header || match.knownColumns > best.knownColumns ? match : best));
}

function whichSheet(sheets: readonly Sheet[]): ValidationError {
  return new ValidationError(message('tables.file.which-sheet', { sheets: sheets.map(({ name }) => name) }));
}

async function* rowsOf(sheet: Sheet): RowBatches {
  for await (const batch of sheet.rows()) {
    const rows = batch.map(({ number, cells }) => {
      const tidied = [...cells].map(([index, { type, text }]) => [index, { type, text: tidyText(text) }] as const);
      return { number, cells: new Map(tidied.filter(([, { text }]) => text !== '')) };
    });
    yield rows.filter(({ cells }) => cells.size > 0);
  }
}
