import { setTimeout as sleep } from 'node:timers/promises';
import { Controller, Get } from '@nestjs/common';
import { Database } from '../persistence/database.js';
import { Describe, Field, oneOf, Probe } from './index.js';

const PATIENCE_MS = 10;

class Health {
  @Field(oneOf(['UP'])) status = 'UP';
}

@Controller('_meta')
export class HealthController {
  /** Shared, so that any number of pollers take one connection. */
  private probe?: Promise<void>;
  private lastFailure?: Error;

  constructor(private readonly database: Database) {}

  @Get('health')
  @Probe()
  @Describe('Tell whether the server answers and its database is up', Health)
  async health(): Promise<Health> {
    this.probe ??= this.askDatabase();
    // A probe that waits for a free connection is no failure: a busy server must not be taken for dead and restarted.
    // The last probe's outcome stands until this one ends.
    await Promise.race([this.probe, sleep(PATIENCE_MS, undefined, { ref: false })]);
    if (this.lastFailure) throw this.lastFailure;
    return new Health();
  }

  private async askDatabase(): Promise<void> {
    this.lastFailure = await this.database.query('SELECT 1').then(
      () => undefined,
      (error: Error) => error,
    );
    this.probe = undefined;
  }
}
