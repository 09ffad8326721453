import { containerOf, type DataFile } from '../data-file.js';
import { TableFault } from './table-fault.js';
import type { Table, TableOptions } from './table.js';

/**
 * Opens a table as people save it: CSV, XLSX or ODS, told by its content. The readers are loaded when first needed.
 * @throws TableFault, as may reading its rows.
 */
export async function openTable(file: DataFile, options: TableOptions): Promise<Table> {
  const container = await containerOf(file);
  if (container === 'text') return (await import('./open-csv.js')).openCsv(file, options);
  if (container === 'zip') return (await import('./sheets/open-sheet.js')).openSheet(file, options);
  throw new TableFault({ kind: 'other-format', format: container });
}
