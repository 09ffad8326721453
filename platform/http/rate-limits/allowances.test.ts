import { expect, it } from 'vitest';
import { Allowances } from './allowances.js';

const takeMany = (allowances, times, now) => Array.from({ length: times }, () => allowances.take('ann', now));

it("admits a minute's requests at once, and then tells how long to wait", () => {
  const allowances = new Allowances(3);
  expect(takeMany(allowances, 5, 0)).toEqual([0, 0, 0, 20_000, 20_000]);
  expect(allowances.take('bob', 0)).toBe(0);
  expect(takeMany(allowances, 1, 15_000)).toEqual([5000]);
  expect(takeMany(allowances, 2, 20_000)).toEqual([0, 20_000]);
});

it("saves up no more than a minute's requests", () => {
  const allowances = new Allowances(2);
  allowances.take('ann', 0);
  expect(takeMany(allowances, 3, 3_600_000)).toEqual([0, 0, 30_000]);
});

it('remembers 50,000 callers, and forgets the quietest first', () => {
  const allowances = new Allowances(1);
  for (let caller = 0; caller <= 50_000; caller++) allowances.take(`caller ${caller}`, 0);
  expect(['caller 1', 'caller 0'].map((caller) => allowances.take(caller, 0))).toEqual([60_000, 0]);
});
