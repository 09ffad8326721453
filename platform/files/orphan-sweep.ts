import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { Log } from '../logging/log.js';
import { DiskBlobs } from './disk-blobs.js';
import { FileIndex } from './file-index.js';

const HOUR_MS = 60 * 60 * 1000;
const INTERVAL_MS = 6 * HOUR_MS;
// Far longer than any transaction, one of which may be about to point at a young blob.
const MIN_AGE_MS = 24 * HOUR_MS;

/** Removes the blobs that a killed server wrote and never pointed at, or replaced and never removed. */
@Injectable()
export class OrphanSweep implements OnApplicationBootstrap, OnApplicationShutdown {
  private timer?: NodeJS.Timeout;
  private running?: Promise<void>;
  private isStopping = false;

  constructor(
    private readonly blobs: DiskBlobs,
    private readonly index: FileIndex,
    private readonly log: Log,
  ) {}

  onApplicationBootstrap(): void {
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

  private async sweep(): Promise<void> {
    let removed = 0;
    for await (const batch of this.blobs.list()) {
      if (this.isStopping) break;
      for (const blobId of await this.index.unreferenced(batch)) {
        const writtenAt = await this.blobs.writtenAt(blobId);
        if (!writtenAt || Date.now() - writtenAt.getTime() < MIN_AGE_MS) continue;
        await this.blobs.remove(blobId);
        removed++;
      }
    }
    if (removed > 0) this.log.info('Removed orphaned bytes from the file store', { removed });
  }
}
