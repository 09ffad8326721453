import { setImmediate as letOthersRun } from 'node:timers/promises';

/** About 20 ms of valuing. */
const SLICE = 1000;

/** As `map`. Valuing again may walk 100,000 movements, and other requests must not wait for all of them. */
export async function mapInSlices<Item, Result>(
  items: readonly Item[],
  step: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) if (results.push(step(item)) % SLICE === 0) await letOthersRun();
  return results;
}
