import type { Dataset } from '../design/report.js';
import { JavaLocale, TimeZone, toText, type Value } from '../java/index.js';
import type { CsvSettings } from './csv-source.js';
import type { SourceFormats } from './text-values.js';

export type ParameterLookup = (name: string) => Value | undefined;

/** What a template says about its `json`, `xml` or `csv` data, in parameters or in properties. */
export class QuerySettings {
  constructor(
    private readonly format: 'json' | 'xml' | 'csv',
    private readonly dataset: Dataset,
    private readonly parameter: ParameterLookup,
  ) {}

  /** `date.pattern` is the parameter `JSON_DATE_PATTERN`, or the parameter or property `net.sf.jasperreports.json.date.pattern`. */
  value(name: string): Value {
    const property = `net.sf.jasperreports.${this.format}.${name}`;
    const constant = `${this.format}_${name.replaceAll('.', '_')}`.toUpperCase();
    return this.parameter(constant) ?? this.parameter(property) ?? this.dataset.properties.get(property) ?? null;
  }

  text(name: string): string | undefined {
    const value = this.value(name);
    return value === null ? undefined : toText(value) || undefined;
  }

  /** The query's text with its parameters filled in. */
  get query(): string {
    return (this.dataset.query?.text ?? '').replace(/\$P!?\{([^{}]*)\}/g, (_, name: string) =>
      toText(this.parameter(name) ?? null),
    );
  }

  get formats(): SourceFormats {
    const locale = this.text('locale') ?? this.text('locale.code');
    const zone = this.value('time.zone') ?? this.value('timezone.id');
    return {
      numberPattern: this.text('number.pattern'),
      datePattern: this.text('date.pattern'),
      locale: locale === undefined ? undefined : JavaLocale.parse(locale),
      timeZone: zone instanceof TimeZone ? zone : typeof zone === 'string' ? TimeZone.find(zone) : undefined,
    };
  }

  get csv(): CsvSettings {
    const hasHeader = this.text('use.first.row.as.header') ?? this.text('first.row.as.header');
    const query = {
      columnNames: this.text('column.names')
        ?.split(',')
        .map((name) => name.trim()),
      hasHeader: hasHeader === undefined ? undefined : hasHeader === 'true',
    };
    return {
      ...this.formats,
      encoding: this.text('encoding'),
      delimiter: this.text('field.delimiter')?.replace('\\t', '\t'),
      recordDelimiter: this.text('record.delimiter')?.replace('\\r', '\r').replace('\\n', '\n'),
      query: this.dataset.query?.language === 'csv' ? query : undefined,
    };
  }
}
