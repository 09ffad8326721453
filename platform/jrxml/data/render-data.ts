import type { Dataset } from '../design/report.js';
import { FillError, InputError, type Faults, type Place } from '../faults.js';
import { classNameOf, JavaLocale, TimeZone, type Value } from '../java/index.js';
import type { Limits } from '../limits.js';
import { missingResource, type Resources } from '../resources/resources.js';
import type { DataFile } from './data-file.js';
import { DataSource, type DataContext } from './data-source.js';
import { EmptyDataSource } from './empty-data-source.js';
import { FILE_QUERY_FORMATS, FileSources } from './file-sources.js';
import { convertParameters } from './parameters.js';
import { entryOf, isRows, rowsSource } from './plain-rows.js';
import type { ParameterLookup } from './query-settings.js';
import { checkInput, readLocale, readTimeZone, type RenderInput } from './render-input.js';
import { NamedSources, type DataProvider } from './sql/named-sources.js';
import { PostgresRunner, type PostgresClient, type PostgresPool } from './sql/postgres-runner.js';
import type { QueryRunner } from './sql/query-runner.js';
import { SQL_LANGUAGES } from './sql/query-text.js';
import { SqlSources } from './sql/sql-source.js';

/** Where a render gets the rows that its input does not hold. */
export interface DataConnections {
  /** Runs the SQL of the report and all within it: a client or a pool of the `pg` package, or a runner of your own. */
  readonly database?: PostgresClient | PostgresPool | QueryRunner;
  /** By the name that a template gives in its property `vibeerp.dataSource`. */
  readonly dataSources?: Readonly<Record<string, DataProvider>>;
}

interface Surroundings extends DataConnections {
  readonly resources: Resources;
  readonly faults: Faults;
  readonly limits: Limits;
}

function stated(input: RenderInput, key: 'locale' | 'timeZone', parameter: string): string | undefined {
  const value = input[key] ?? input.parameters?.[parameter];
  return typeof value === 'string' ? value : undefined;
}

/** The input of one render, and the place where every dataset of that render gets its rows. */
export class RenderData implements DataContext {
  readonly locale: JavaLocale;
  readonly statedLocale: JavaLocale | undefined;
  readonly timeZone: TimeZone;
  readonly faults: Faults;
  readonly limits: Limits;
  /** The caller's parameters, in their declared classes. */
  parameters = new Map<string, Value>();
  private dataFile: DataFile | undefined;
  private readonly files: FileSources;
  private readonly named: NamedSources;
  private readonly sql: SqlSources | undefined;
  private readonly ownRunner: PostgresRunner | undefined;

  private constructor(
    private readonly input: RenderInput,
    { resources, faults, limits, database, dataSources }: Surroundings,
  ) {
    const locale = stated(input, 'locale', 'REPORT_LOCALE');
    this.statedLocale = locale === undefined ? undefined : readLocale(locale);
    this.locale = this.statedLocale ?? JavaLocale.parse('en-US');
    this.timeZone = readTimeZone(stated(input, 'timeZone', 'REPORT_TIME_ZONE') ?? 'UTC');
    this.faults = faults;
    this.limits = limits;
    this.files = new FileSources(resources, this);
    this.named = new NamedSources(dataSources, resources, this);
    if (!database) return;
    const runner = 'run' in database ? database : (this.ownRunner = new PostgresRunner(database, limits.timeMs));
    this.sql = new SqlSources(runner, this.timeZone);
  }

  static async prepare(input: RenderInput, mainDataset: Dataset, surroundings: Surroundings): Promise<RenderData> {
    const { resources, faults } = surroundings;
    checkInput(input, faults);
    const data = new RenderData(input, surroundings);
    data.parameters = await convertParameters(input.parameters ?? {}, mainDataset, resources, data);
    const { dataFile } = input;
    data.dataFile =
      typeof dataFile === 'string' ? await resources.find(dataFile, mainDataset) : (dataFile ?? undefined);
    if (typeof dataFile === 'string' && !data.dataFile) throw new InputError(`dataFile: ${missingResource(dataFile)}`);
    return data;
  }

  openMain(dataset: Dataset, parameter: ParameterLookup): DataSource | Promise<DataSource> {
    if (this.input.rows) return rowsSource(this.input.rows);
    const given = this.parameters.get('REPORT_DATA_SOURCE');
    if (given instanceof DataSource) return given;
    if (this.dataFile) return this.files.open(this.dataFile, dataset, parameter);
    return (
      this.named.open(dataset, parameter) ??
      this.openSql(dataset, parameter, () => new EmptyDataSource(1)) ??
      this.files.query(dataset, parameter).then((source) => source ?? new EmptyDataSource(1))
    );
  }

  /** For a subreport or dataset run that was given no data source. Undefined means no rows. */
  openQuery(dataset: Dataset, parameter: ParameterLookup): DataSource | Promise<DataSource> | undefined {
    const rows = entryOf(this.input.datasets, dataset.name) ?? this.named.rowsOf(dataset.name);
    const { query } = dataset;
    // A dataset with neither a query nor fields is static text, which rows would only repeat.
    if (isRows(rows) && (query || dataset.fields.length > 0)) return rowsSource(rows);
    const source =
      this.named.open(dataset, parameter) ?? this.openSql(dataset, parameter, () => this.unanswered(dataset));
    if (source) return source;
    if (!query || !FILE_QUERY_FORMATS.has(query.language)) return query?.text ? this.unanswered(dataset) : undefined;
    return this.files.query(dataset, parameter, this.dataFile).then((source) => source ?? this.unanswered(dataset));
  }

  toDataSource(value: Value, place: Place): DataSource | null {
    if (value === null || value instanceof DataSource) return value;
    if (Array.isArray(value)) return rowsSource(value);
    throw new FillError(`a ${classNameOf(value)} is not a data source; give an array of rows`, place);
  }

  /** The parameters that a named data source gave with these rows. */
  parametersWith(source: DataSource): ReadonlyMap<string, Value> | undefined {
    return this.named.parametersOf(source);
  }

  /** Ends the transaction that the queries ran in. */
  async close(): Promise<void> {
    await this.ownRunner?.end();
  }

  private openSql(dataset: Dataset, parameter: ParameterLookup, otherwise: () => DataSource) {
    const { query } = dataset;
    if (!query?.text || !SQL_LANGUAGES.has(query.language)) return undefined;
    return this.sql?.open(dataset, query, parameter).then((answer) => {
      if (answer instanceof DataSource) return answer;
      this.faults.warn('data', `the query of '${dataset.name}' is not run: ${answer}`, query);
      return otherwise();
    });
  }

  private unanswered({ name, query }: Dataset): DataSource {
    this.faults.warn(
      'data',
      `the ${query?.language} query of '${name}' has no data to run on, so it gives no rows; give them as datasets.${name}`,
      query,
    );
    return new EmptyDataSource(0);
  }
}
