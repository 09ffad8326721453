import type { Variables } from '../../../api/v1/index.js';
import { isRecord } from '../expressions/expression.js';
import type { Mapping } from '../model/graph.js';
import type { Run } from './run.js';
import type { Token } from './token.js';

function withEntry(holder: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const record = isRecord(holder) ? holder : {};
  return { ...record, [key]: withEntry(Object.hasOwn(record, key) ? record[key] : undefined, rest, value) };
}

/** The variables that the mappings give. Each sees those before it; a dotted target keeps its object's other entries. */
export async function applyMappings(run: Run, token: Token, mappings: readonly Mapping[]): Promise<Variables> {
  let mapped: Variables = {};
  for (const { target, value } of mappings) {
    const [name = '', ...path] = target.split('.');
    const before = { ...run.variables.visibleTo(token), ...mapped }[name];
    mapped = { ...mapped, [name]: withEntry(before, path, await run.evaluate(token, value, mapped)) };
  }
  return mapped;
}
