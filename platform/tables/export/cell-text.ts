export const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

/** A value as the API spells it; empty for none. */
export function cellText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value) && value.length === 0) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
