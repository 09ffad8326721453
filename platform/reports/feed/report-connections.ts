import { Injectable } from '@nestjs/common';
import { Database } from '../../persistence/database.js';
import { Settings } from '../../settings/settings.js';
import { RENDER_THREADS } from '../render-pool.js';
import { RenderQueue } from '../render-queue.js';
import type { ReportPlugin } from './report-plugins.js';

/**
 * Gives reports their database connections. A report keeps its connection while it waits for a thread, so only a few
 * get one at a time, and never more than half of the pool. The others wait holding nothing.
 */
@Injectable()
export class ReportConnections {
  private readonly queue: RenderQueue;
  private readonly outsideQueue: RenderQueue;

  constructor(
    private readonly database: Database,
    { databasePoolSize, renderQueueLength }: Settings,
  ) {
    const slots = Math.max(1, Math.min(Math.floor(databasePoolSize / 2), RENDER_THREADS + 1));
    this.queue = new RenderQueue(slots, renderQueueLength);
    this.outsideQueue = new RenderQueue(RENDER_THREADS, renderQueueLength);
  }

  /** Runs `work` in the ambient transaction or else in one of its own, with the connection taken. */
  hold<Result>(plugin: ReportPlugin | undefined, signal: AbortSignal | undefined, work: () => Promise<Result>) {
    const { database } = this;
    const isOwn = !database.inTransaction;
    return database.transactionWithoutRetry(async () => {
      await plugin?.enter();
      if (database.holdsConnection) return work();
      if (plugin) await this.joinShare(plugin);
      return this.queue.run(signal, async () => {
        // One snapshot, so that a subreport's rows agree with the totals around it.
        await (isOwn ? database.execute('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ') : database.client());
        return work();
      });
    });
  }

  /** For a query on an outside database, so that no number of callers opens more than a few connections there. */
  inTurn<Result>(signal: AbortSignal | undefined, work: () => Promise<Result>): Promise<Result> {
    return this.outsideQueue.run(signal, work);
  }

  private async joinShare({ connections }: ReportPlugin): Promise<void> {
    const { whenEnded } = this.database.currentTransaction!;
    void whenEnded.then(await connections.reserve());
  }
}
