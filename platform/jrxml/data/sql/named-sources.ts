import type { Dataset } from '../../design/report.js';
import { FillError, ReportError } from '../../faults.js';
import type { Value } from '../../java/index.js';
import type { Resources } from '../../resources/resources.js';
import type { DataContext, DataSource } from '../data-source.js';
import { convertParameters } from '../parameters.js';
import { entryOf, isRows, rowsSource, type Rows } from '../plain-rows.js';
import type { ParameterLookup } from '../query-settings.js';
import { toInputValue } from './input-values.js';

/** The property by which a report or subdataset asks for a named data source. JasperReports ignores it. */
const DATA_SOURCE_PROPERTY = 'vibeerp.dataSource';

export interface ProvidedData {
  /** Set on the dataset that asked, over what it was given. Each takes the class that the template declares. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly rows: Rows;
  /** The rows of the subdatasets and subreports of these names, unless the render input has theirs. */
  readonly datasets?: Readonly<Record<string, Rows>>;
}

/** Gets the dataset's declared parameters that have a value, as a render input would spell them. */
export type DataProvider = (
  parameters: Record<string, unknown>,
  context: { readonly locale: string; readonly timeZone: string },
) => ProvidedData | Promise<ProvidedData>;

/** The named data sources of one render, and what they have provided so far. */
export class NamedSources {
  private readonly datasets = new Map<string, Rows>();
  private readonly parameters = new WeakMap<DataSource, ReadonlyMap<string, Value>>();

  constructor(
    private readonly providers: Readonly<Record<string, DataProvider>> | undefined,
    private readonly resources: Resources,
    private readonly context: DataContext,
  ) {}

  /** Undefined if the dataset asks for none, or the render has none at all. */
  open(dataset: Dataset, parameter: ParameterLookup): Promise<DataSource> | undefined {
    const key = dataset.properties.get(DATA_SOURCE_PROPERTY)?.trim();
    if (!key) return undefined;
    if (this.providers) return this.provide(key, dataset, parameter);
    this.context.faults.warn('data', `the data source '${key}' is not available here`, dataset);
    return undefined;
  }

  rowsOf(datasetName: string): Rows | undefined {
    return this.datasets.get(datasetName);
  }

  parametersOf(source: DataSource): ReadonlyMap<string, Value> | undefined {
    return this.parameters.get(source);
  }

  private async provide(key: string, dataset: Dataset, parameter: ParameterLookup): Promise<DataSource> {
    const { parameters, rows, datasets } = await this.ask(key, dataset, parameter);
    for (const [name, itsRows] of Object.entries(datasets ?? {})) this.datasets.set(name, itsRows);
    const source = rowsSource(rows);
    if (parameters)
      this.parameters.set(source, await convertParameters(parameters, dataset, this.resources, this.context));
    return source;
  }

  private async ask(key: string, dataset: Dataset, parameter: ParameterLookup): Promise<ProvidedData> {
    const provider = entryOf(this.providers, key) as DataProvider | undefined;
    if (!provider) throw new FillError(`there is no data source '${key}'`, dataset);
    const { locale, timeZone } = this.context;
    const given = dataset.parameters.map(
      ({ name }) => [name, toInputValue(parameter(name) ?? null, timeZone)] as const,
    );
    try {
      const provided = await provider(Object.fromEntries(given.filter(([, value]) => value != null)), {
        locale: locale.toLanguageTag(),
        timeZone: timeZone.toString(),
      });
      if (!isRows(provided?.rows)) throw new TypeError('it must give { rows }');
      return provided;
    } catch (cause) {
      if (cause instanceof ReportError) throw cause;
      throw new FillError(`the data source '${key}' fails: ${(cause as Error).message}`, dataset, { cause });
    }
  }
}
