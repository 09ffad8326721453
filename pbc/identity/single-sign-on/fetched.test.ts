import { expect, it, onTestFinished, vi } from 'vitest';
import { Fetched } from './fetched.js';

it('asks once in three seconds at most, and bridges an outage for an hour', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const fetch = vi.fn<() => Promise<string>>().mockResolvedValueOnce('keys').mockRejectedValue(new Error('down'));
  const fetched = new Fetched(fetch);
  expect(await Promise.all([fetched.get(), fetched.refresh()])).toEqual(['keys', 'keys']);
  vi.advanceTimersByTime(9 * 60_000);
  expect([await fetched.get(), fetch.mock.calls.length]).toEqual(['keys', 1]);

  vi.advanceTimersByTime(2 * 60_000);
  expect([await fetched.get(), await fetched.refresh(), fetch.mock.calls.length]).toEqual(['keys', 'keys', 2]);
  vi.advanceTimersByTime(50 * 60_000);
  await expect(fetched.get()).rejects.toThrow('down');
});
