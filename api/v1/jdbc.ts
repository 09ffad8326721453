/** A value for a `:name` parameter. An array binds as a PostgreSQL array, and any other object as JSON. */
export type SqlValue = string | number | bigint | boolean | Date | Uint8Array | object | null | undefined;

/** The values of a statement's `:name` parameters. */
export type SqlParameters = Readonly<Record<string, SqlValue>>;

/** A result row by column name. `numeric` columns are decimal strings, so that no digit is lost. */
export type SqlRow = Record<string, unknown>;

/**
 * SQL on the plug-in's own tables, in the caller's transaction. A statement that fails changes nothing and leaves the
 * transaction usable; a duplicate throws `UniqueConstraintViolationError`.
 */
export interface Jdbc {
  /** Runs one statement and returns its rows. */
  query<Row = SqlRow>(sql: string, params?: SqlParameters): Promise<Row[]>;
  /** Returns the statement's only row, or `null` if there is none. More than one row is an error. */
  queryForObject<Row = SqlRow>(sql: string, params?: SqlParameters): Promise<Row | null>;
  /** Runs an `INSERT`, `UPDATE`, `DELETE` or `MERGE`, and returns the number of rows changed. */
  update(sql: string, params?: SqlParameters): Promise<number>;
  /** Runs `work` as a unit: if it throws, what it did is undone and the error is passed on. */
  inTransaction<Result>(work: (jdbc: Jdbc) => Result | Promise<Result>): Promise<Result>;
}
