import { ApiError } from '../../api/api-error.js';

export interface Finding {
  readonly severity: 'error' | 'warning';
  readonly file?: string | null;
  readonly line?: number | null;
  readonly column?: number | null;
  readonly reason: string;
}

/** A refused version names each error's place as `main.jrxml:12`. */
const REFUSED_PLACE = /^(?<file>[^:]+):(?<line>\d+)(: (?<key>.+))?$/;
/** A failed render has its place in the message: `failed to …: main.jrxml, line 12, column 7, <textField>: why`. */
const FAILED_PLACE = /(?<file>[^\s:][^:]*), line (?<line>\d+)(, column (?<column>\d+))?(, <\w+>)?: (?<reason>.*)/s;

/** Why the server did not take or render a report's files. */
export function findingsOf(error: Error): Finding[] {
  const reasons = error instanceof ApiError ? error.errors : [];
  if (reasons.length === 0) {
    const { file, line, column, reason = error.message } = FAILED_PLACE.exec(error.message)?.groups ?? {};
    return [{ severity: 'error', file, line: Number(line) || null, column: Number(column) || null, reason }];
  }
  return reasons.map(({ field, message }) => {
    const { file = field, line, key } = REFUSED_PLACE.exec(field)?.groups ?? {};
    return { severity: 'error', file, line: Number(line) || null, reason: key ? `${key} ${message}` : message };
  });
}
