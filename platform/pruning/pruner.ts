import { Injectable } from '@nestjs/common';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';

const BATCH_ROWS = 1000;
const DELETE = /^\s*DELETE FROM (?<table>\w+)(?<alias>\s+\w+)?\s+WHERE\s(?<condition>[^]+)$/;

/** Deletes rows that have had their day, in short transactions. Several servers may do so at once. */
@Injectable()
export class Pruner {
  private readonly statements: string[] = [];

  constructor(
    private readonly database: Database,
    private readonly log: Log,
  ) {}

  /** @param deleteStatement `DELETE FROM table [alias] WHERE condition`. A row that is locked waits for the next round. */
  add(deleteStatement: string): void {
    const { table, alias = '', condition } = DELETE.exec(deleteStatement)?.groups ?? {};
    if (!table) throw new Error(`Pruning takes DELETE FROM table WHERE condition, not: ${deleteStatement}`);
    this.statements.push(`
      DELETE FROM ${table} WHERE ctid = ANY (ARRAY(
        SELECT ctid FROM ${table}${alias} WHERE ${condition} LIMIT ${BATCH_ROWS} FOR UPDATE SKIP LOCKED))`);
  }

  /** @param signal Ends the round after the batch under way. */
  async prune(signal?: AbortSignal): Promise<void> {
    for (const statement of this.statements) {
      await this.repeat(statement, signal).catch((error: unknown) =>
        this.log.warn('Could not prune old rows', { statement, error }),
      );
    }
  }

  private async repeat(statement: string, signal: AbortSignal | undefined): Promise<void> {
    let deleted: number | null = BATCH_ROWS;
    while (deleted === BATCH_ROWS && !signal?.aborted) deleted = (await this.database.execute(statement)).rowCount;
  }
}
