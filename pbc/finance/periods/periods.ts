import { Injectable } from '@nestjs/common';
import { ConflictError, message } from '../../../api/v1/index.js';
import { Database } from '../../../platform/persistence/database.js';

export function periodClosed(date: string, closedThrough: string | null | undefined): ConflictError {
  return new ConflictError(message('finance.period.closed', { date, closedThrough }));
}

/**
 * The books are closed up to one day. With no open period before a closed one, a back-dated stock movement never has to
 * correct a closed day.
 */
@Injectable()
export class Periods {
  constructor(private readonly database: Database) {}

  async closedThrough(): Promise<string | null> {
    const [closing] = await this.database.query<{ day: string | null }>(
      'SELECT closed_through AS day FROM finance__closing',
    );
    return closing?.day ?? null;
  }

  async isOpen(day: string): Promise<boolean> {
    return day > ((await this.closedThrough()) ?? '');
  }

  async requireOpen(day: string): Promise<void> {
    if (!(await this.isOpen(day))) throw periodClosed(day, await this.closedThrough());
  }
}
