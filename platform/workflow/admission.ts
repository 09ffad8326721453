import { Injectable } from '@nestjs/common';
import { Database } from '../persistence/database.js';
import { ConnectionShare } from '../plugins/sandbox/connection-share.js';
import { Settings } from '../settings/settings.js';

/** Keeps the requests that run processes to half of the connections, however slow their handlers or long their queue. */
@Injectable()
export class Admission {
  private readonly share: ConnectionShare;

  constructor(database: Database, settings: Settings) {
    this.share = new ConnectionShare(database, settings.databasePoolSize);
  }

  async admit<Result>(work: () => Promise<Result>): Promise<Result> {
    const release = await this.share.take();
    return work().finally(release);
  }
}
