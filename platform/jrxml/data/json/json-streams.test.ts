import { expect, it } from 'vitest';
import { Faults } from '../../faults.js';
import { DEFAULT_LIMITS } from '../../limits.js';
import { fields, file, rowsOf } from '../fixtures/rows.js';
import { arrayItems } from './json-streams.js';

async function batchesOf(text, step) {
  const bytes = Buffer.from(text);
  async function* open() {
    for (let start = 0; start < bytes.length; start += step) yield bytes.subarray(start, start + step);
  }
  const batches = [];
  for await (const batch of arrayItems({ name: 'a.json', open }, { faults: new Faults(), limits: DEFAULT_LIMITS }))
    batches.push(batch);
  return batches;
}

it.each([1, 7, 20])('streams the items of an array that arrives %i bytes at a time', async (step) => {
  const items = [{ a: 'x,"]\\', b: [1, { c: 2 }] }, { a: 'ü}' }, { a: '[' }];
  const batches = await batchesOf(JSON.stringify(items, null, 1), step);
  expect([batches.length > 1, batches.flat()]).toEqual([true, items]);
});

it('names the line of a fault in a streamed array, and refuses one that is cut short', async () => {
  await expect(batchesOf('[\n{"a":1},\n{"a":2},\n{"a":}]', 4)).rejects.toThrow('a.json, line 4');
  await expect(batchesOf('[{"a":1},{"a":2}', 4)).rejects.toThrow('malformed JSON');
});

it.each([
  ['a.jsonl', '{"Day":"01/02/2026"}\n{"Day":"13/02/2026"}'],
  ['a.csv', '[{"Day":"01/02/2026"},{"Day":"13/02/2026"}]'],
  ['a.txt', '<r><o><Day>01/02/2026</Day></o><o><Day>13/02/2026</Day></o></r>'],
])('settles a doubtful date by a later row in %s holding %s', async (name, content) => {
  expect(await rowsOf(fields('day:LocalDate'), file(name, content))).toEqual(['2026-02-01', '2026-02-13']);
});
