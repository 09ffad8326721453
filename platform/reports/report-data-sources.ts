import { Injectable } from '@nestjs/common';
import type { Registration } from '../../api/v1/index.js';
import { requirePermission } from '../security/permission-check.js';
import type { ReportPlugin } from './feed/report-plugins.js';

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
  private readonly entries = new Set<{ readonly source: ReportDataSource; readonly plugin?: ReportPlugin }>();

  /** @param plugin Its owner, unless that is a core module. While it is upgraded, two versions hold the same key. */
  register(source: ReportDataSource, plugin?: ReportPlugin): Registration {
    for (const other of this.entries) {
      const isOtherVersion = other.plugin !== plugin && other.plugin?.id === plugin?.id;
      if (other.source.key === source.key && !isOtherVersion)
        throw new Error(`The data source '${source.key}' is already registered.`);
    }
    const entry = { source, plugin };
    this.entries.add(entry);
    return { close: () => void this.entries.delete(entry) };
  }

  /** A plug-in's report has that plug-in's sources and no others. Any other has all, under their permissions. */
  availableTo(reader: ReportPlugin | undefined): Map<string, ReportDataSource['provide']> {
    const available = new Map<string, ReportDataSource['provide']>();
    for (const { source, plugin } of this.entries) {
      if (reader ? plugin !== reader : plugin?.isVisible() === false) continue;
      available.set(source.key, (parameters, context) => {
        if (!reader) requirePermission(source.permission);
        return source.provide(parameters, context);
      });
    }
    return available;
  }
}
