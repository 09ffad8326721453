import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findMisshapen } from './design.js';
import { findFaults } from './find-faults.js';
import { accepts, elementAt, elementsOf, insert, move, parentOf, step } from './layout-tree.js';
import { readRule, writeRule } from './rules.js';

const field = (name, more = {}) => ({ type: 'Control', scope: `#/properties/${name}`, ...more });
const box = (type, ...elements) => ({ type, label: type, elements });
const sketch = ({ scope, elements }) => scope?.slice(-1) ?? `(${elements.map(sketch).join(' ')})`;

const tabs = box('Categorization', box('Category', field('c')), box('Category'));
const layout = box('VerticalLayout', field('a'), box('Group', field('b')), tabs);

describe('a layout', () => {
  it('lets a field step down through every group and tab, and no further', () => {
    const seen = [];
    for (let edit = step(layout, [0], 1); edit; edit = step(edit.layout, edit.place, 1)) seen.push(sketch(edit.layout));
    expect(seen).toEqual([
      '((a b) ((c) ()))',
      '((b a) ((c) ()))',
      '((b) a ((c) ()))',
      '((b) ((a c) ()))',
      '((b) ((c a) ()))',
      '((b) ((c) (a)))',
      '((b) ((c) ()) a)',
    ]);
  });

  it('steps a group past its neighbour, not into it', () => {
    expect(sketch(step(layout, [1], 1).layout)).toBe('(a ((c) ()) (b))');
  });

  it('drops an element where the pointer was, although its leaving shifts the others', () => {
    expect(sketch(move(layout, [0], [1, 1]).layout)).toBe('((b a) ((c) ()))');
    expect(move(layout, [2], [2, 0, 0])).toBeUndefined();
  });

  it('puts a field that is dropped between tabs into the next tab', () => {
    expect(sketch(insert(layout, [2, 1], field('d')).layout)).toBe('(a (b) ((c) (d)))');
  });

  it('loses nothing, and keeps tabs among tabs, whatever is moved', () => {
    const moves = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 12 });
    const property = fc.property(moves, (pairs) => {
      const moved = pairs.reduce((current, [from, to]) => {
        const all = elementsOf(current);
        return move(current, all[from].place, all[to].place)?.layout ?? current;
      }, layout);
      const placed = elementsOf(moved).filter(({ element, place }) =>
        accepts(elementAt(moved, parentOf(place)), element),
      );
      expect(placed).toHaveLength(7);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('a rule', () => {
  it.each([['filled'], ['empty'], ['is', 0], ['isNot', 'gold']])('reads %s back as it was written', (test, value) => {
    const rule = { effect: 'HIDE', scope: '#/properties/a', test, value };
    expect(readRule(writeRule(rule))).toEqual(rule);
  });

  it('is left alone if it says more than the inputs can', () => {
    expect(
      readRule({ effect: 'SHOW', condition: { scope: '#/properties/a', schema: { minimum: 3 } } }),
    ).toBeUndefined();
  });
});

describe('a design', () => {
  it('has a fault for each thing that would keep its form from being sent', () => {
    const text = { type: 'string' };
    const schema = { type: 'object', properties: { a: text, b: text, c: text }, required: ['a', 'b'] };
    const ruleOn = (name) => ({ rule: writeRule({ effect: 'SHOW', scope: field(name).scope, test: 'filled' }) });
    const hidden = { ...box('Group', field('a')), ...ruleOn('c') };
    const faults = findFaults(box('VerticalLayout', hidden, field('x'), field('c', ruleOn('y'))), schema);
    expect(faults.map(({ kind, place, source }) => [kind, place ?? source.key])).toEqual([
      ['required-conditional', [0, 0]],
      ['unknown-field', [1]],
      ['unknown-rule-field', [2]],
      ['required-missing', 'b'],
    ]);
  });

  it.each([
    [{ schema: {}, uiSchema: layout }, undefined],
    [[], 'schema'],
    [{ schema: { properties: { a: null } }, uiSchema: layout }, 'schema.properties'],
    [{ schema: {}, uiSchema: box('Group', { type: 'Control' }) }, 'uiSchema.elements[0].scope'],
  ])('typed as %j is misshapen at %s', (given, path) => {
    expect(findMisshapen(given)).toBe(path);
  });
});
