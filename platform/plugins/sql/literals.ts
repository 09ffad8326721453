// Values are written into the statement, because `EXECUTE ... USING` would fix each one's type beforehand: as a
// literal, a string takes the type of the column that it meets, be that uuid, numeric, date or jsonb.

/** What the statement does with a parameter, where that decides how its value is written. */
export type ParameterUse = 'value' | 'json' | 'array' | 'list';

/** Means the same whatever `standard_conforming_strings` is. */
export function quoteText(text: string): string {
  if (text.includes('\0')) throw new TypeError('PostgreSQL cannot store the character U+0000.');
  return `E'${text.replace(/['\\]/g, '$&$&')}'`;
}

/** In parentheses, so that it cannot merge with the text around it. */
export function toLiteral(value: unknown, use: ParameterUse): string {
  if (use === 'list' && Array.isArray(value)) {
    if (value.length === 0) throw new TypeError('IN () needs at least one value. Write = ANY(:name) to allow none.');
    return value.map((item) => toLiteral(item, 'value')).join(', ');
  }
  return `(${bareLiteral(value, use)})`;
}

function bareLiteral(value: unknown, use: ParameterUse): string {
  if (value === null || value === undefined) return 'NULL';
  if (typeof value === 'string') return quoteText(value);
  if (use === 'json') return quoteText(toJson(value));
  if (typeof value === 'boolean' || isFiniteNumber(value)) return String(value);
  if (typeof value === 'number') return `${quoteText(String(value))}::float8`;
  if (value instanceof Date) return `${quoteText(toText(value))}::timestamptz`;
  if (value instanceof Uint8Array) return `${quoteText(toText(value))}::bytea`;
  if (!Array.isArray(value) || (use !== 'array' && value.some(isPlainObject))) return quoteText(toJson(value));
  return value.length > 0 && value.every(isFiniteNumber) ? `ARRAY[${value.join(',')}]` : quoteText(toArrayText(value));
}

function toArrayText(items: readonly unknown[]): string {
  const elements = items.map((item) => {
    if (item === null || item === undefined) return 'NULL';
    return Array.isArray(item) ? toArrayText(item) : `"${toText(item).replace(/["\\]/g, '\\$&')}"`;
  });
  return `{${elements.join(',')}}`;
}

function toText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return `\\x${Buffer.from(value).toString('hex')}`;
  return typeof value === 'object' ? toJson(value) : String(value);
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

function isFiniteNumber(value: unknown): boolean {
  return typeof value === 'bigint' || Number.isFinite(value);
}

function isPlainObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
