/**
 * Waits for steps that do not need each other's results, so that their named statements share a round trip. Unlike
 * `Promise.all`, it leaves no step running after a failure, and throws what the first in the list threw.
 */
export async function together<const Steps extends readonly unknown[]>(
  ...steps: Steps
): Promise<{ -readonly [Index in keyof Steps]: Awaited<Steps[Index]> }> {
  for (const outcome of await Promise.allSettled(steps)) if (outcome.status === 'rejected') throw outcome.reason;
  return Promise.all(steps);
}
