import type { RetryPolicy } from '../../api/v1/index.js';
import { integer } from '../http/index.js';
import { requireValid } from './require-valid.js';

export const attemptCount = integer({ min: 1, max: 100 });
export const retryDelay = integer({ min: 1, max: 3600 });

export function readRetryPolicy(policy: RetryPolicy, defaultAttempts: number): Required<RetryPolicy> {
  const { maxAttempts = defaultAttempts, retryDelaySeconds = 1 } = policy;
  requireValid('maxAttempts', attemptCount, maxAttempts);
  requireValid('retryDelaySeconds', retryDelay, retryDelaySeconds);
  return { maxAttempts, retryDelaySeconds };
}
