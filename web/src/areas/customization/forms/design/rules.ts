import type { Row } from '../../../../api/client.js';

export const EFFECTS = ['SHOW', 'HIDE', 'ENABLE', 'DISABLE'];

const NOTHING = { enum: [null, '', false] };

const TESTS = {
  filled: () => ({ not: NOTHING }),
  empty: () => NOTHING,
  is: (value: unknown) => ({ const: value ?? null }),
  isNot: (value: unknown) => ({ not: { const: value ?? null } }),
};

export type Test = keyof typeof TESTS;

/** "Show it when the type is Customer." */
export interface SimpleRule {
  readonly effect: string;
  readonly scope: string;
  readonly test: Test;
  readonly value?: unknown;
}

interface WrittenRule {
  readonly effect?: string;
  readonly condition?: { readonly scope?: string; readonly schema?: Row & { readonly not?: Row } };
}

export const takesValue = (test: Test) => test === 'is' || test === 'isNot';

export function writeRule({ effect, scope, test, value }: SimpleRule): object {
  return { effect, condition: { scope, schema: TESTS[test](value) } };
}

export function scopeOfRule(rule: unknown): string | undefined {
  return (rule as WrittenRule | undefined)?.condition?.scope;
}

/** `undefined` for a rule that says more than the designer's inputs can. */
export function readRule(rule: unknown): SimpleRule | undefined {
  const { effect = '', condition: { scope, schema } = {} } = (rule ?? {}) as WrittenRule;
  const value = schema?.const ?? schema?.not?.const ?? undefined;
  const tests = Object.keys(TESTS) as Test[];
  const test = tests.find((candidate) => JSON.stringify(TESTS[candidate](value)) === JSON.stringify(schema));
  return test && scope && EFFECTS.includes(effect) ? { effect, scope, test, value } : undefined;
}
