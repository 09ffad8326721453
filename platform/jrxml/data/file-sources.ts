import type { Dataset } from '../design/report.js';
import { InputError } from '../faults.js';
import { ByteStream } from '../java/index.js';
import type { Resources } from '../resources/resources.js';
import { bytesOf, formatOf, openingOf, wholeFile, type DataFile, type DataFormat } from './data-file.js';
import type { DataContext, DataSource } from './data-source.js';
import { jsonRows, streamedRows } from './json/json-rows.js';
import { JsonSource } from './json/json-source.js';
import { arrayItems, jsonLines } from './json/json-streams.js';
import { JsonqlSource, rootNode } from './json/jsonql/jsonql-source.js';
import { parseJsonFile } from './parse-json.js';
import { FILE_QUERY_FORMATS, QuerySettings, type ParameterLookup } from './query-settings.js';
import { badValue } from './record-source.js';
import { CSV_SOURCE_CLASS, tableSource, XLSX_SOURCE_CLASS } from './table-source.js';
import { DomNode, ELEMENT, parseXmlDocument } from './xml/xml-document.js';
import { xmlRows, XmlSource } from './xml/xml-source.js';

export { FILE_QUERY_FORMATS };

/** A JSON array of rows that is larger streams. One that is held can also be handed on whole by an expression. */
const HELD_ARRAY_BYTES = 8 * 1024 * 1024;

/** Opens the data files of one render. A file that many subreports query is parsed once. */
export class FileSources {
  private readonly trees = new WeakMap<object, unknown>();
  private readonly formats = new WeakMap<DataFile, DataFormat>();
  private readonly namedFiles = new Map<string, DataFile | undefined>();

  constructor(
    private readonly resources: Resources,
    private readonly context: DataContext,
  ) {}

  /** Runs the dataset's query on the file if it is one for that format; otherwise the file is the rows. */
  async open(file: DataFile, dataset: Dataset, parameter: ParameterLookup): Promise<DataSource> {
    const format = await this.formatOf(file);
    const { query } = dataset;
    const wanted = FILE_QUERY_FORMATS.get(query?.language) ?? format;
    if (query?.text && wanted !== 'table' && wanted !== format) {
      const reason = `the ${query.language} query is not run on ${file.name}, which is read as the rows`;
      this.context.faults.warn('unsupported', reason, query);
    }
    return this.openAs(format, file, dataset, parameter);
  }

  /** Runs the dataset's query on the data that its parameters or properties name, or else on `fallback`. */
  async query(dataset: Dataset, parameter: ParameterLookup, fallback?: DataFile): Promise<DataSource | undefined> {
    const format = FILE_QUERY_FORMATS.get(dataset.query?.language);
    if (!format) return undefined;
    const settings = new QuerySettings(format, dataset, parameter);
    const given = settings.value('input.stream') ?? settings.value('data.document');
    if (given instanceof DomNode) return select(dataset, () => new XmlSource(given, settings.query, settings.formats));
    if (given instanceof ByteStream)
      return this.openAs(format, { name: `${dataset.query?.language} data`, bytes: given.bytes }, dataset, parameter);
    const file = (await this.named(settings.text('source'), dataset)) ?? fallback;
    if (!file) return undefined;
    const isLines = format === 'json' && (await this.formatOf(file)) === 'jsonl';
    return isLines ? this.open(file, dataset, parameter) : this.openAs(format, file, dataset, parameter);
  }

  private async named(location: string | undefined, dataset: Dataset): Promise<DataFile | undefined> {
    if (location === undefined) return undefined;
    if (!this.namedFiles.has(location)) this.namedFiles.set(location, await this.resources.find(location, dataset));
    return this.namedFiles.get(location);
  }

  private async formatOf(file: DataFile): Promise<DataFormat> {
    const format = this.formats.get(file) ?? (await formatOf(file));
    this.formats.set(file, format);
    return format;
  }

  private async openAs(
    format: DataFormat,
    file: DataFile,
    dataset: Dataset,
    parameter: ParameterLookup,
  ): Promise<DataSource> {
    const settings = new QuerySettings(format, dataset, parameter);
    switch (format) {
      case 'table': {
        const javaClass = dataset.query?.language.startsWith('xls') ? XLSX_SOURCE_CLASS : CSV_SOURCE_CLASS;
        return tableSource(javaClass, file, settings.table, this.context);
      }
      case 'jsonl':
        return streamedRows(() => jsonLines(file, this.context), settings.formats, file.name);
      case 'json':
        return this.openJson(file, dataset, settings);
      case 'xml':
        return this.openXml(file, dataset, settings);
    }
  }

  private async openJson(file: DataFile, dataset: Dataset, { query, formats }: QuerySettings): Promise<DataSource> {
    const language = dataset.query?.language;
    if (FILE_QUERY_FORMATS.get(language) !== 'json' && (await isLargeArray(file)))
      return streamedRows(() => arrayItems(file, this.context), formats, file.name);
    const root = await this.tree(file, (bytes) => parseJsonFile(bytes, file.name, this.context));
    if (language === 'json') return select(dataset, () => new JsonSource(root, query, formats, file.name));
    if (language === 'jsonql')
      return select(dataset, () => new JsonqlSource(rootNode(root), query, formats, file.name));
    return jsonRows(root, dataset.fields, formats, file.name);
  }

  private async openXml(file: DataFile, dataset: Dataset, { query, formats }: QuerySettings): Promise<DataSource> {
    const { limits, faults } = this.context;
    const document = await this.tree(file, (bytes) => parseXmlDocument(bytes, { name: file.name, faults, limits }));
    if (FILE_QUERY_FORMATS.get(dataset.query?.language) === 'xml')
      return select(dataset, () => new XmlSource(document, query || '/*', formats, file.name));
    const rows = xmlRows(document, dataset.fields, formats, file.name);
    const isEmpty = !document.childNodes[0]?.childNodes.some((node) => node.nodeType === ELEMENT);
    if (rows.records.length > 0 || isEmpty) return rows;
    throw new InputError(
      "no element has a child or attribute named like one of the template's fields; if this is a spreadsheet, save it as XLSX or CSV",
      { file: file.name },
    );
  }

  private async tree<T>(file: DataFile, parse: (bytes: Uint8Array) => T): Promise<T> {
    const key = 'bytes' in file ? file.bytes : file;
    if (!this.trees.has(key)) this.trees.set(key, parse(await wholeFile(file, this.context.limits)));
    return this.trees.get(key) as T;
  }
}

async function isLargeArray(file: DataFile): Promise<boolean> {
  return (await openingOf(file)).startsWith('[') && !(await bytesOf(file, HELD_ARRAY_BYTES));
}

function select(dataset: Dataset, run: () => DataSource): DataSource {
  try {
    return run();
  } catch (error) {
    throw badValue(error, 'the query fails', dataset.query);
  }
}
