export const HISTORY_TYPES = [
  'STARTED',
  'ENTERED',
  'LEFT',
  'INTERRUPTED',
  'INCIDENT',
  'RETRIED',
  'TASK_ASSIGNED',
  'TASK_COMPLETED',
  'VARIABLES_SET',
  'COMPLETED',
  'CANCELLED',
] as const;

export interface HistoryEntry {
  readonly at: string;
  readonly type: (typeof HISTORY_TYPES)[number];
  readonly definitionId: string;
  readonly activityId: string;
  readonly activityName?: string;
  /** The flows that were taken, after `LEFT`. */
  readonly flowIds?: readonly string[];
  readonly detail?: string;
}

const MAX_TEXT_LENGTH = 4000;

/** Any text, such as a plug-in's error message, cut and cleaned so that PostgreSQL takes it. */
export function storableText(text: string): string {
  return text.slice(0, MAX_TEXT_LENGTH).replace(/[\0\p{Surrogate}]/gu, '\ufffd');
}
