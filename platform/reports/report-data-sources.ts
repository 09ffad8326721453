import { Injectable } from '@nestjs/common';
import type { Registration } from '../../api/v1/index.js';

type Row = Readonly<Record<string, unknown>>;
type Rows = Iterable<object> | AsyncIterable<object>;

export interface ProvidedData {
  /** Set on the dataset that asked, over what it was given. Each takes the class that the template declares. */
  readonly parameters?: Row;
  /** An async iterable is read only as fast as pages are filled, and is closed if the render ends early. */
  readonly rows: Rows;
  /** The rows of the subdatasets and subreports of these names, unless the caller gave their rows. */
  readonly datasets?: Readonly<Record<string, readonly object[]>>;
}

/** Rows that a template, or one of its subdatasets, asks for with the property `vibeerp.dataSource`. */
export interface ReportDataSource {
  readonly key: string;
  /** What the caller needs. */
  readonly permission: string;
  /**
   * Runs in the caller's call and transaction. It gets the dataset's declared parameters that have a value, defaults
   * included: a decimal as a string, a day as `2026-03-09`, an instant as ISO 8601.
   */
  provide(parameters: Row, context: { locale: string; timeZone: string }): ProvidedData | Promise<ProvidedData>;
}

@Injectable()
export class ReportDataSources {
  private readonly sources = new Map<string, ReportDataSource>();

  register(source: ReportDataSource): Registration {
    if (this.sources.has(source.key)) throw new Error(`The data source '${source.key}' is already registered.`);
    this.sources.set(source.key, source);
    return { close: () => void this.sources.delete(source.key) };
  }
}
