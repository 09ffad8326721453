import { expect, it } from 'vitest';
import { mapInSlices } from './map-in-slices.js';

it('lets other work run in the middle of a long list, and keeps its order', async () => {
  const numbers = Array.from({ length: 2500 }, (_, index) => index);
  let hasOtherRun = false;
  setImmediate(() => (hasOtherRun = true));
  const seen = await mapInSlices(numbers, (number) => ({ number, hasOtherRun }));
  expect(seen.map(({ number }) => number)).toEqual(numbers);
  expect(seen.findIndex((step) => step.hasOtherRun)).toBe(1000);
});
