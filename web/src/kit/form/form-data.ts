import type { Row } from '../../api/client.js';
import type { Schema } from '../../metadata/schema.js';

const isObject = (value: unknown): value is Row => typeof value === 'object' && value !== null && !Array.isArray(value);
const isEmpty = (value: unknown) => value === undefined || value === null;

/** A new form's data. A required tick box starts as `false`, since leaving it unticked is an answer. */
export function withDefaults({ properties = {}, required = [] }: Schema, data: Row): Row {
  const defaults = Object.entries(properties).flatMap(([name, schema]) => {
    const inner = schema.properties && withDefaults(schema, (data[name] ?? {}) as Row);
    const unticked = schema.type === 'boolean' && required.includes(name) ? false : undefined;
    const value = inner && Object.keys(inner).length > 0 ? inner : (data[name] ?? schema.default ?? unticked);
    return value === undefined ? [] : [[name, value] as const];
  });
  return { ...data, ...Object.fromEntries(defaults) };
}

/** Only what the schema names and has a value: a record that was read holds more than a request may. */
export function bodyOf(schema: Schema, data: unknown): unknown {
  const { items, properties } = schema;
  if (Array.isArray(data) && items) return data.map((item) => bodyOf(items, item));
  if (!isObject(data) || !properties) return data;
  const given = Object.entries(properties).filter(([name]) => !isEmpty(data[name]));
  return Object.fromEntries(given.map(([name, inner]) => [name, bodyOf(inner, data[name])]));
}

export function isSame(one: unknown, other: unknown): boolean {
  if (isEmpty(one) || isEmpty(other)) return [one, other].every(isBlank);
  if (typeof one !== 'object' || typeof other !== 'object') return String(one) === String(other);
  if (Array.isArray(one) && Array.isArray(other) && one.length !== other.length) return false;
  return Object.keys({ ...one, ...other }).every((key) => isSame((one as Row)[key], (other as Row)[key]));
}

function isBlank(value: unknown): boolean {
  return (
    isEmpty(value) ||
    (isObject(value) && Object.values(value).every(isBlank)) ||
    (Array.isArray(value) && value.length === 0)
  );
}

/** What differs, as a `PATCH` takes it: `null` clears a value, and `ext` has only its changed keys. */
export function changesBetween(before: Row, after: Row): Row {
  const changed = Object.keys({ ...before, ...after }).filter((name) => !isSame(before[name], after[name]));
  const changeOf = (name: string) =>
    name === 'ext' ? changesBetween((before.ext ?? {}) as Row, (after.ext ?? {}) as Row) : (after[name] ?? null);
  return Object.fromEntries(changed.map((name) => [name, changeOf(name)]));
}

export function applyChanges(record: Row, changes: Row): Row {
  return { ...record, ...changes, ...(isObject(changes.ext) && { ext: { ...(record.ext as Row), ...changes.ext } }) };
}
