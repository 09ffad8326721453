import type { TableLimits } from '../../jrxml/data/table/table.js';

export const MAX_FILE_BYTES = 20 * 1024 * 1024;
export const MAX_ROWS = 50_000;
export const MAX_COLUMNS = 200;
export const MAX_CELLS = 2_000_000;
export const MAX_ERRORS_LISTED = 1000;

export const TABLE_LIMITS: TableLimits = {
  rowsToHeader: 20,
  rowBytes: 1024 * 1024,
  unpackedBytes: 128 * 1024 * 1024,
  /** As many as a sheet has. */
  lines: 1_048_576,
  columns: MAX_COLUMNS,
};
