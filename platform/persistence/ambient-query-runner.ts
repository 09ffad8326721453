import type { QueryResult } from 'pg';
import { QueryFailedError, type DataSource } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { PostgresQueryRunner } from 'typeorm/driver/postgres/PostgresQueryRunner.js';

type Execute = (sql: string, params?: unknown[]) => Promise<QueryResult>;

/** Makes TypeORM send each statement to whichever transaction is ambient at that moment, and open none of its own. */
export class AmbientQueryRunner extends PostgresQueryRunner {
  override isTransactionActive = true;

  constructor(
    dataSource: DataSource,
    private readonly execute: Execute,
  ) {
    super(dataSource.driver as PostgresDriver, 'master');
    this.manager = dataSource.createEntityManager(this);
  }

  override connect(): Promise<{ query: Execute }> {
    return Promise.resolve({ query: this.execute });
  }

  override async query(...args: Parameters<PostgresQueryRunner['query']>): ReturnType<PostgresQueryRunner['query']> {
    try {
      return await super.query(...args);
    } catch (error) {
      // Callers see the same errors from a repository as from plain SQL.
      throw error instanceof QueryFailedError ? error.driverError : error;
    }
  }

  override startTransaction(): Promise<void> {
    return Promise.reject(new Error('Open transactions with Database.transaction(), not through TypeORM.'));
  }
}
