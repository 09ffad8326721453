import { expect, it } from 'vitest';
import { marksFor } from './scale.js';

it.each([
  [
    [118_400, 64_000],
    [0, 25_000, 50_000, 75_000, 100_000, 125_000],
  ],
  [
    [-30, 70],
    [-40, -20, 0, 20, 40, 60, 80],
  ],
  [[-5], [-5, -4, -3, -2, -1, 0]],
  [[0], [0, 1]],
])('puts round marks around %j', (values, marks) => {
  expect(marksFor(values)).toEqual(marks);
});
