import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';

const INTERVAL_MS = 10 * 60 * 1000;

/** Deletes rows that have had their day. Several servers may do so at once. */
@Injectable()
export class Pruner implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly statements: string[] = [];
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly database: Database,
    private readonly log: Log,
  ) {}

  add(deleteStatement: string): void {
    this.statements.push(deleteStatement);
  }

  async prune(): Promise<void> {
    for (const statement of this.statements) {
      await this.database
        .query(statement)
        .catch((error) => this.log.warn('Could not prune old rows', { statement, error }));
    }
  }

  onApplicationBootstrap(): void {
    this.timer = setInterval(() => void this.prune(), INTERVAL_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }
}
