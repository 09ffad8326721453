import { bytesOf, type DataFile } from '../../data-file.js';
import { TableFault } from '../table-fault.js';
import { findHeader, firstRows, type Table, type TableOptions } from '../table.js';
import { ODS_CONTENT, odsSheets } from './ods-workbook.js';
import { OfficePackage, type Sheet } from './office-package.js';
import { xlsxSheets } from './xlsx-workbook.js';

const MAX_SHEETS_SEARCHED = 50;
/** One known word, such as "Name", may stand on any sheet of notes. */
const COLUMNS_OF_A_TABLE = 2;

/** The sheet that is asked for, or else the one visible sheet that has the known columns. */
export async function openSheet(file: DataFile, { sheet: wanted, isKnown, limits }: TableOptions): Promise<Table> {
  const bytes = await bytesOf(file, limits.unpackedBytes);
  if (!bytes) throw new TableFault({ kind: 'unpacks-too-large' });
  const parts = await OfficePackage.open(bytes, limits.unpackedBytes);
  const sheets = await (parts.has(ODS_CONTENT) ? odsSheets(parts) : xlsxSheets(parts));
  const matches: (Sheet & Table)[] = [];
  for (const sheet of candidatesAmong(sheets, wanted))
    matches.push({ ...sheet, ...findHeader(await firstRows(sheet.rows(), limits.rowsToHeader), isKnown) });
  const best = matches.reduce((one, other) => (!one.header || other.knownColumns > one.knownColumns ? other : one));
  const enough = Math.max(1, Math.min(COLUMNS_OF_A_TABLE, best.knownColumns));
  const tables = matches.filter(({ knownColumns }) => knownColumns >= enough);
  if (tables.length > 1) throw whichSheet(tables);
  return best;
}

function candidatesAmong(sheets: readonly Sheet[], wanted: string | undefined): Sheet[] {
  if (wanted) {
    const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? sheets[Number(wanted)];
    if (!sheet) throw whichSheet(sheets);
    return [sheet];
  }
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (visible.length === 0 || visible.length > MAX_SHEETS_SEARCHED) throw whichSheet(sheets);
  return visible;
}

function whichSheet(sheets: readonly Sheet[]): TableFault {
  return new TableFault({ kind: 'which-sheet', sheets: sheets.map(({ name }) => name) });
}
