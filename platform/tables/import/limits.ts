export const MAX_FILE_BYTES = 20 * 1024 * 1024;
export const MAX_UNPACKED_BYTES = 128 * 1024 * 1024;
export const MAX_ROWS = 50_000;
export const MAX_COLUMNS = 200;
export const MAX_CELLS = 2_000_000;
export const MAX_ROW_LENGTH = 1024 * 1024;
/** Rows that hold something, titles included, among which the header must be. */
export const MAX_ROWS_TO_HEADER = 20;
export const MAX_ERRORS_LISTED = 1000;
