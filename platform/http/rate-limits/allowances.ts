import { LRUCache } from 'lru-cache';

const MINUTE_MS = 60_000;
/** Past this, whoever has been quiet the longest is forgotten, and so starts again with a full allowance. */
const MAX_CALLERS = 50_000;

/** A token bucket for each caller: it holds a minute's requests, and fills at an even pace. */
export class Allowances {
  private readonly buckets = new LRUCache<string, { left: number; at: number }>({ max: MAX_CALLERS });

  constructor(readonly perMinute: number) {}

  /** Takes one request from the caller's allowance and returns 0, or returns the milliseconds until there is one. */
  take(caller: string, now: number): number {
    let bucket = this.buckets.get(caller);
    if (!bucket) this.buckets.set(caller, (bucket = { left: this.perMinute, at: now }));
    bucket.left = Math.min(this.perMinute, bucket.left + ((now - bucket.at) * this.perMinute) / MINUTE_MS);
    bucket.at = now;
    if (bucket.left < 1) return ((1 - bucket.left) * MINUTE_MS) / this.perMinute;
    bucket.left -= 1;
    return 0;
  }
}
