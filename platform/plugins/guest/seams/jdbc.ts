import type { Jdbc, SqlParameters } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';
import { transaction } from './transaction.js';

const statement =
  (name: string) =>
  <Result>(sql: string, params?: SqlParameters) =>
    callHost<Result>(name, { sql, params: withNulls(params) });

export const jdbc: Jdbc = {
  query: statement('jdbc.query'),
  queryForObject: statement('jdbc.queryForObject'),
  update: statement('jdbc.update'),
  inTransaction: (work) => transaction.run(() => work(jdbc)),
};

// An undefined property would not reach the host, which could then not tell it from a misspelt name.
function withNulls(params: SqlParameters | undefined): SqlParameters {
  return Object.fromEntries(Object.entries(params ?? {}).map(([name, value]) => [name, value ?? null]));
}
