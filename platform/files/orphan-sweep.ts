import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';
import { Settings } from '../settings/settings.js';
import { Blobs, type ListedBlob } from './blobs/blobs.js';
import { mayRemoveBlobs } from './blobs/keep-blobs.js';
import { FileIndex } from './file-index.js';

const HOUR_MS = 60 * 60 * 1000;
const INTERVAL_MS = 6 * HOUR_MS;
// Far longer than any transaction, one of which may be about to point at a young blob.
const MIN_AGE_MS = 24 * HOUR_MS;

/**
 * Removes the blobs that a killed server wrote and never pointed at, or replaced and never removed. Any number of
 * servers may sweep at once, since an old blob that no row names is never named again.
 */
@Injectable()
export class OrphanSweep implements OnApplicationBootstrap, OnApplicationShutdown {
  private timer?: NodeJS.Timeout;
  private running?: Promise<void>;
  private isStopping = false;

  constructor(
    private readonly blobs: Blobs,
    private readonly database: Database,
    private readonly index: FileIndex,
    private readonly log: Log,
    private readonly settings: Settings,
  ) {}

  onApplicationBootstrap(): void {
    // A web server's own disk has nobody else to sweep it.
    if (this.settings.role === 'web' && this.settings.s3Bucket !== undefined) return;
    this.running = this.sweepAndWait();
  }

  async onApplicationShutdown(): Promise<void> {
    this.isStopping = true;
    await this.running;
    clearTimeout(this.timer);
  }

  private async sweepAndWait(): Promise<void> {
    await this.sweep().catch((error: unknown) => this.log.error('Sweeping the file store failed', error));
    this.timer = setTimeout(() => this.onApplicationBootstrap(), INTERVAL_MS).unref();
  }

  async sweep(): Promise<void> {
    let removed = 0;
    for await (const batch of this.blobs.list()) {
      if (this.isStopping) break;
      const orphans = new Set(await this.index.unreferenced(batch.map(({ id }) => id)));
      if (orphans.size === 0 || !(await mayRemoveBlobs(this.database))) continue;
      for (const blob of batch) {
        if (this.isStopping || !orphans.has(blob.id) || !(await isOld(blob))) continue;
        await this.blobs.remove(blob.id);
        removed++;
      }
    }
    if (removed > 0) this.log.info('Removed orphaned bytes from the file store', { removed });
  }
}

async function isOld(blob: ListedBlob): Promise<boolean> {
  const writtenAt = await blob.writtenAt();
  return writtenAt !== undefined && Date.now() - writtenAt.getTime() >= MIN_AGE_MS;
}
