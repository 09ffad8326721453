import type { QueryRunner } from '../../jrxml/index.js';

/** The part of the database that a report's queries may read. */
export interface SqlScope {
  readonly schema: string;
  /** What it holds, for messages. */
  readonly contents: string;
  has(relation: string): boolean;
  /** Whether this name shows a query to be meant for this scope even without the schema before it. */
  claims(relation: string): boolean;
  /** Throws unless the caller may read it. */
  authorize(relation: string): void;
  /** The name of the function that reads a cursor with this scope's privileges and no more. */
  openWall(): Promise<string>;
}

/** Runs the queries of one render. What is the query's own fault is a `SqlError`. */
export interface SqlSession extends Pick<QueryRunner, 'run'> {
  /** Stops the statement that is running, if one is, and refuses further ones. */
  stop(): Promise<void>;
}
