import type { Query } from '../../design/dataset.js';
import type { Dataset } from '../../design/report.js';
import { FillError, LimitError, ReportError, type Place } from '../../faults.js';
import type { TimeZone, Value } from '../../java/index.js';
import type { DataSource } from '../data-source.js';
import type { ParameterLookup } from '../query-settings.js';
import { StreamSource, type RecordKind } from '../record-source.js';
import { buildStatement, expandQuery, parametersOf } from './build-statement.js';
import { columnConverter } from './column-values.js';
import { findColumn } from './find-column.js';
import { sqlOf, type Column, type QueryRunner, type RowBatch, type Statement, type TextRow } from './query-runner.js';

/** Runs the SQL of one render's datasets. */
export class SqlSources {
  constructor(
    private readonly runner: QueryRunner,
    private readonly timeZone: TimeZone,
  ) {}

  /** Gives the rows, or else why the database declines the query. */
  async open(dataset: Dataset, query: Query, parameter: ParameterLookup): Promise<DataSource | string> {
    const { properties } = dataset;
    const scope = { declared: parametersOf(dataset), parameter, properties, timeZone: this.timeZone };
    let { text } = query;
    let statement: Statement;
    try {
      text = expandQuery(text, scope);
      statement = buildStatement(text, scope);
    } catch (error) {
      // A query for another database need not make sense here.
      const declined = await this.runner.declines?.(text);
      if (declined) return declined;
      throw error instanceof FillError ? new FillError(error.reason, query) : error;
    }
    return (await this.runner.declines?.(sqlOf(statement))) ?? rowsOf(() => runQuery(this.runner, statement, query));
  }
}

/** The runner's batches, with its failures as faults of the report. */
export async function* runQuery(runner: QueryRunner, statement: Statement, place?: Place): AsyncGenerator<RowBatch> {
  try {
    yield* runner.run(statement);
  } catch (cause) {
    const Fault = cause instanceof LimitError ? LimitError : FillError;
    const reason = cause instanceof ReportError ? cause.reason : (cause as Error).message;
    throw new Fault(`the query fails: ${reason}`, place, { cause });
  }
}

function rowsOf(run: () => AsyncIterable<RowBatch>): DataSource {
  let columns: readonly Column[] = [];
  const kind: RecordKind<TextRow> = {
    javaClass: 'net.sf.jasperreports.engine.JRResultSetDataSource',
    reader(field, { timeZone }) {
      // The columns are known only with the first row.
      let read: ((row: TextRow) => Value) | undefined;
      const prepare = () => {
        const index = findColumn(field, columns);
        const convert = columnConverter(columns[index]!.typeId, field.className, timeZone);
        return (row: TextRow) => (row[index] == null ? null : convert(row[index]));
      };
      return (row) => (read ??= prepare())(row);
    },
  };
  return new StreamSource(async function* () {
    for await (const batch of run()) {
      columns = batch.columns;
      yield batch.rows;
    }
  }, kind);
}
