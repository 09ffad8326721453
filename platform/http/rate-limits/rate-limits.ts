import { message, TooManyRequestsError } from '../../../api/v1/index.js';
import { networkOf } from '../../security/network-of.js';
import type { Settings } from '../../settings/settings.js';
import { Allowances } from './allowances.js';

/** How often a caller may ask this server. Nothing is shared between servers, so a request costs no round trip. */
export class RateLimits {
  private readonly users: Allowances | undefined;
  private readonly networks: Allowances | undefined;

  constructor({ userRequestsPerMinute, anonymousRequestsPerMinute }: Settings) {
    this.users = userRequestsPerMinute > 0 ? new Allowances(userRequestsPerMinute) : undefined;
    this.networks = anonymousRequestsPerMinute > 0 ? new Allowances(anonymousRequestsPerMinute) : undefined;
  }

  /** All of a user's sessions and API keys count together. */
  countUser(id: string): void {
    if (this.users) count(this.users, id);
  }

  countStranger(address: string): void {
    if (this.networks) count(this.networks, networkOf(address));
  }
}

function count(allowances: Allowances, caller: string): void {
  const waitMs = allowances.take(caller, performance.now());
  if (waitMs === 0) return;
  const seconds = Math.ceil(waitMs / 1000);
  throw new TooManyRequestsError(message('http.rate.exceeded', { limit: allowances.perMinute, seconds }), seconds);
}
