const TICK_MS = 25;
// The start of each host call counts as the plug-in's own running, or a loop of quick ones would never run out of time.
const COUNTED_MS_PER_HOST_CALL = 20;
const TOTAL_TIME_FACTOR = 12;

/** Measures a call's own running by sampling: all its time but that spent waiting for a slow host call. */
export class CallClock {
  private readonly startedAt = performance.now();
  private readonly ticker = setInterval(() => this.tick(), TICK_MS);
  private lastTickAt = this.startedAt;
  private hostBusySince = Infinity;
  private usedMs = 0;

  constructor(
    private readonly limitMs: number,
    private readonly isGuestRunning: () => boolean,
    private readonly onExpiry: (error: Error) => void,
  ) {}

  hostBegins(): void {
    this.hostBusySince = performance.now();
  }

  hostEnds(): void {
    this.hostBusySince = Infinity;
  }

  stop(): void {
    clearInterval(this.ticker);
  }

  private tick(): void {
    const now = performance.now();
    const isWaiting = now - this.hostBusySince > COUNTED_MS_PER_HOST_CALL && !this.isGuestRunning();
    if (!isWaiting) this.usedMs += now - this.lastTickAt;
    this.lastTickAt = now;

    const totalLimitMs = this.limitMs * TOTAL_TIME_FACTOR;
    if (this.usedMs >= this.limitMs) this.expire(`its time limit of ${this.limitMs / 1000} s`);
    else if (now - this.startedAt >= totalLimitMs) this.expire(`${totalLimitMs / 1000} s, waiting included`);
  }

  private expire(limit: string): void {
    this.stop();
    this.onExpiry(new Error(`The plug-in was stopped: it ran longer than ${limit}.`));
  }
}
