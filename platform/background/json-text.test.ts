import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toJsonText } from './json-text.js';

it('writes JSON data as it is', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => void expect(toJsonText('data', value)).toBe(JSON.stringify(value))),
    { seed: 1 },
  );
});

const cycle: Record<string, unknown> = {};
cycle.self = cycle;

it.each([
  [{ tags: [new Set()] }, 'data.tags[0]: must be JSON, not an instance of Set'],
  [{ pdf: Buffer.from('%PDF') }, 'data.pdf: must be JSON, not an instance of Buffer'],
  [{ at: new Date('soon') }, 'data.at: must be JSON, not an invalid date'],
  [cycle, 'is nested more than 64 deep'],
])('refuses what JSON would lose (%#)', (value, message) => {
  expect(() => toJsonText('data', value)).toThrow(message);
});
