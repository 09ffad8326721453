import type { Database } from '../../persistence/database.js';

/** Keeps one plug-in to half of the database connections, so that however long it holds them, the rest work on. */
export class ConnectionShare {
  private free: number;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly database: Database,
    poolSize: number,
  ) {
    this.free = Math.max(1, Math.floor(poolSize / 2));
  }

  /** A transaction that has its connection never waits for anything more: others may be waiting for it. */
  get isHeldByCaller(): boolean {
    return this.database.holdsConnection;
  }

  /** Gives the ambient transaction its connection, and returns what frees the place in the share. */
  async take(): Promise<() => void> {
    if (this.isHeldByCaller) return () => undefined;
    const release = await this.reserve();
    try {
      await this.database.client();
    } catch (error) {
      release();
      throw error;
    }
    return release;
  }

  /** Waits for a place, for a call that will reach the plug-in holding a connection already. */
  async reserve(): Promise<() => void> {
    if (this.free > 0) this.free -= 1;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    return () => this.release();
  }

  private release(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.free += 1;
  }
}
