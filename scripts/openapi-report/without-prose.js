const PROSE = new Set(['description', 'summary', 'examples', 'tags', 'operationId', 'info']);
/** Objects whose keys are names, so that a field may well be called `description`. */
const NAMED = new Set(['paths', 'properties', 'schemas', 'headers']);

/** What a client can depend on, in an order that keeps a diff small. */
export function withoutProse(value, key = '') {
  if (Array.isArray(value)) return value.map((item) => withoutProse(item));
  if (value === null || typeof value !== 'object') return value;
  const entries = Object.entries(value).filter(([, child]) => child !== undefined);
  if (NAMED.has(key)) {
    const sorted = entries.sort(([left], [right]) => (left < right ? -1 : 1));
    return Object.fromEntries(sorted.map(([name, child]) => [name, withoutProse(child)]));
  }
  const kept = entries.filter(([name]) => !PROSE.has(name));
  return Object.fromEntries(kept.map(([name, child]) => [name, withoutProse(child, name)]));
}
