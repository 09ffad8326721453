import { expect, it } from 'vitest';
import { applyChanges, bodyOf, changesBetween, withDefaults } from './form-data.js';

it('finds only what changed, with null for what was cleared and custom fields one by one', () => {
  const before = { name: 'A', city: 'Graz', note: null, quantity: 5, lines: [{ n: 1 }], ext: { a: 1, b: 2 } };
  const after = { name: 'B', quantity: '5', lines: [{ n: 1 }], ext: { a: 1, c: 3 } };
  expect(changesBetween(before, after)).toEqual({ name: 'B', city: null, ext: { b: null, c: 3 } });
});

it('counts an added empty line as a change', () => {
  expect(changesBetween({ lines: [] }, { lines: [{}] })).toEqual({ lines: [{}] });
});

it("lays one user's changes over another's, keeping both", () => {
  const theirs = { name: 'A', city: 'Linz', ext: { a: 9, b: 2 } };
  expect(applyChanges(theirs, { name: 'B', ext: { b: 3 } })).toEqual({ name: 'B', city: 'Linz', ext: { a: 9, b: 3 } });
});

it('sends of a record only what the request takes', () => {
  const schema = { properties: { note: {}, lines: { items: { properties: { quantity: {} } } } } };
  expect(bodyOf(schema, { id: 'x', note: null, lines: [{ lineNo: 1, quantity: 2 }] })).toEqual({
    lines: [{ quantity: 2 }],
  });
});

it('starts a form with its defaults, and a required tick box as false', () => {
  const properties = {
    approved: { type: 'boolean' },
    urgent: { type: 'boolean' },
    ext: { properties: { size: { default: 'M' } } },
  };
  expect(withDefaults({ properties, required: ['approved'] }, {})).toEqual({ approved: false, ext: { size: 'M' } });
});
