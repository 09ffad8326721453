import { ValidationError, type Message } from '../../../api/v1/index.js';
import { isMessage } from '../../../api/v1/wording.js';

/** These advise a query parameter. Each has a twin, `<key>.screen`, that names the web app's input in its place. */
const WITH_ADVICE = new Set([
  'tables.cell.ambiguous-date',
  'tables.cell.ambiguous-number',
  'tables.columns.doubled',
  'tables.columns.missing',
  'tables.columns.skipped',
  'tables.columns.unknown',
  'tables.file.encoding-assumed',
  'tables.file.not-text',
  'tables.file.which-encoding',
  'tables.file.which-sheet',
]);

export function forScreen(wording: Message | string): Message | string {
  return isMessage(wording) && WITH_ADVICE.has(wording.key) ? { ...wording, key: `${wording.key}.screen` } : wording;
}

export function errorForScreen(error: unknown): unknown {
  const wording = error instanceof ValidationError && error.errors.length === 0 && error.translatable;
  return wording ? new ValidationError(forScreen(wording)) : error;
}
