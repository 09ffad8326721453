import type { Dataset } from '../design/report.js';
import { JavaLocale, TimeZone, toText, type Value } from '../java/index.js';
import type { DataFormat } from './data-file.js';
import type { SourceFormats } from './spelled-values.js';
import type { TableSettings } from './table-rows.js';

export type ParameterLookup = (name: string) => Value | undefined;

/** The query languages that read a file, and the format of that file. */
export const FILE_QUERY_FORMATS = new Map<string | undefined, DataFormat>([
  ['json', 'json'],
  ['jsonql', 'json'],
  ['xpath', 'xml'],
  ['xpath2', 'xml'],
  ['csv', 'table'],
  ['xls', 'table'],
  ['xlsx', 'table'],
]);

const PREFIXES: Record<DataFormat, readonly string[]> = {
  json: ['json'],
  jsonl: ['json'],
  xml: ['xml'],
  table: ['csv', 'xlsx', 'xls'],
};

const PARAMETER = /\$P(!?)\{([^{}]*)\}/g;
const XPATH_LITERAL = /"[^"]*"|'[^']*'/;
const JSON_LITERAL = /"(?:[^"\\]|\\.)*"/;

/** XPath has no escapes. */
function xpathLiteral(text: string): string {
  return text.includes("'") ? `concat('${text.replaceAll("'", `', "'", '`)}')` : `'${text}'`;
}

/** What a template says about its data file, in parameters or in properties. */
export class QuerySettings {
  constructor(
    private readonly format: DataFormat,
    private readonly dataset: Dataset,
    private readonly parameter: ParameterLookup,
  ) {}

  /** `date.pattern` is the parameter `JSON_DATE_PATTERN`, or the parameter or property `net.sf.jasperreports.json.date.pattern`. */
  value(name: string): Value {
    const names = PREFIXES[this.format].map((prefix) => `${prefix}.${name}`);
    const properties = names.map((short) => `net.sf.jasperreports.${short}`);
    const constants = names.map((short) => short.replaceAll('.', '_').toUpperCase());
    const given = [...constants, ...properties].map((parameter) => this.parameter(parameter));
    return (
      [...given, ...properties.map((key) => this.dataset.properties.get(key))].find((value) => value != null) ?? null
    );
  }

  text(name: string): string | undefined {
    const value = this.value(name);
    return value === null ? undefined : toText(value) || undefined;
  }

  /** The query's text with its parameters filled in. Within quotes, a `$P{}` stays text whatever it holds. */
  get query(): string {
    const { text = '', language } = this.dataset.query ?? {};
    const fill = (piece: string, escape = (value: string) => value) =>
      piece.replace(PARAMETER, (_, isRaw: string, name: string) => {
        const value = toText(this.parameter(name) ?? null);
        return isRaw ? value : escape(value);
      });
    if (language === 'json') return fill(text);
    const literal = this.format === 'xml' ? XPATH_LITERAL : JSON_LITERAL;
    return text.replace(new RegExp(`${literal.source}|${PARAMETER.source}`, 'g'), (piece) => {
      if (piece.startsWith('$') || !piece.includes('$P{')) return fill(piece);
      if (this.format === 'xml') return xpathLiteral(fill(piece.slice(1, -1)));
      return fill(piece, (value) => JSON.stringify(value).slice(1, -1));
    });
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

  get table(): TableSettings {
    const hasHeader = this.text('use.first.row.as.header') ?? this.text('first.row.as.header');
    const query = {
      columnNames: this.list('column.names'),
      columnIndexes: this.list('column.indexes')?.map(Number),
      hasHeader: hasHeader === undefined ? undefined : hasHeader.toLowerCase() === 'true',
    };
    return {
      formats: this.formats,
      encoding: this.text('encoding'),
      separator: this.text('field.delimiter')?.replace('\\t', '\t'),
      rowSeparator: this.text('record.delimiter')?.replace('\\r', '\r').replace('\\n', '\n'),
      sheet: this.text('sheet.selection'),
      query: FILE_QUERY_FORMATS.get(this.dataset.query?.language) === 'table' ? query : undefined,
    };
  }

  /** Given as an array, or with commas in one or more properties whose names start alike. */
  private list(name: string): string[] | undefined {
    const array = this.value(`${name}.array`);
    if (Array.isArray(array)) return array.map((item) => toText(item));
    const starts = PREFIXES[this.format].map((prefix) => `net.sf.jasperreports.${prefix}.${name}.`);
    const parts = [...this.dataset.properties].filter(([key]) => starts.some((start) => key.startsWith(start)));
    const written = [this.text(name) ?? [], parts.map(([, value]) => value)].flat().join(',');
    return written ? written.split(',').map((item) => item.trim()) : undefined;
  }
}
