import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { message, type Message } from '../../api/v1/index.js';
import { Blobs } from '../files/blobs/blobs.js';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';
import { Dependency } from './dependency.js';

/** A store that is up says that it has no such blob. */
const ABSENT_BLOB = '00000000-0000-0000-0000-000000000000';

/** Whether a load balancer should send this server requests. */
@Injectable()
export class Readiness implements OnModuleDestroy {
  readonly database: Dependency;
  readonly files: Dependency;
  private isDraining = false;

  constructor(database: Database, blobs: Blobs, log: Log) {
    this.database = new Dependency('database', () => database.query('SELECT 1'), log);
    this.files = new Dependency('file store', async () => (await blobs.open(ABSENT_BLOB))?.destroy(), log);
  }

  beginDraining(): void {
    this.isDraining = true;
  }

  onModuleDestroy(): void {
    this.beginDraining();
  }

  /** Why the server is not ready, or nothing if it is. */
  async findHindrance(): Promise<Message | undefined> {
    if (this.isDraining) return message('monitoring.unready.draining');
    const [hasDatabase, hasFiles] = await Promise.all([this.database.isUp(), this.files.isUp()]);
    if (!hasDatabase) return message('monitoring.unready.database');
    return hasFiles ? undefined : message('monitoring.unready.files');
  }
}
