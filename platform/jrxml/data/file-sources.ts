import type { Dataset } from '../design/report.js';
import { InputError } from '../faults.js';
import { ByteStream } from '../java/index.js';
import type { Resources } from '../resources/resources.js';
import { formatOf, wholeFile, type DataFile, type DataFormat } from './data-file.js';
import type { DataContext, DataSource } from './data-source.js';
import { jsonLinesRows, jsonRows } from './json-rows.js';
import { JsonSource } from './json-source.js';
import { parseJson } from './parse-json.js';
import { QuerySettings, type ParameterLookup } from './query-settings.js';
import { badValue } from './record-source.js';
import { DomNode, ELEMENT, parseXmlDocument } from './xml-document.js';
import { XmlSource, xmlRows } from './xml-source.js';

/** The query languages that read a file, and the format of that file. */
export const FILE_QUERY_FORMATS = new Map<string | undefined, 'json' | 'xml' | 'csv'>([
  ['json', 'json'],
  ['xpath', 'xml'],
  ['xpath2', 'xml'],
  ['csv', 'csv'],
]);

/** Opens the data files of one render. A file that many subreports query is parsed once. */
export class FileSources {
  private readonly trees = new WeakMap<object, unknown>();
  private readonly namedFiles = new Map<string, DataFile | undefined>();

  constructor(
    private readonly resources: Resources,
    private readonly context: DataContext,
  ) {}

  /** Runs the dataset's query on the file if it is one for that format; otherwise the file is the rows. */
  async open(file: DataFile, dataset: Dataset, parameter: ParameterLookup): Promise<DataSource> {
    const format = await formatOf(file);
    const { query } = dataset;
    if (query?.text && /json|xpath/.test(query.language) && FILE_QUERY_FORMATS.get(query.language) !== format) {
      this.context.faults.warn(
        'unsupported',
        `the ${query.language} query is not run on ${file.name}, which is read as the rows`,
        query,
      );
    }
    return this.openAs(format, file, dataset, parameter);
  }

  /** Runs the dataset's query on the data that its parameters or properties name, or else on `fallback`. */
  async query(dataset: Dataset, parameter: ParameterLookup, fallback?: DataFile): Promise<DataSource | undefined> {
    const format = FILE_QUERY_FORMATS.get(dataset.query?.language);
    if (!format) return undefined;
    const settings = new QuerySettings(format, dataset, parameter);
    const given = settings.value('input.stream') ?? settings.value('data.document');
    if (given instanceof DomNode)
      return this.select(dataset, () => new XmlSource(given, settings.query, settings.formats));
    if (given instanceof ByteStream)
      return this.openAs(format, { name: `${format} data`, bytes: given.bytes }, dataset, parameter);
    const file = (await this.named(settings.text('source'), dataset)) ?? fallback;
    return file && this.openAs(format, file, dataset, parameter);
  }

  private async named(location: string | undefined, dataset: Dataset): Promise<DataFile | undefined> {
    if (location === undefined) return undefined;
    if (!this.namedFiles.has(location)) this.namedFiles.set(location, await this.resources.find(location, dataset));
    return this.namedFiles.get(location);
  }

  private async openAs(
    format: DataFormat,
    file: DataFile,
    dataset: Dataset,
    parameter: ParameterLookup,
  ): Promise<DataSource> {
    const { limits, faults } = this.context;
    if (format === 'jsonl') return jsonLinesRows(file, limits);
    const settings = new QuerySettings(format, dataset, parameter);
    if (format === 'csv')
      return (await import('./csv-source.js')).openCsv(file, dataset.fields, settings.csv, this.context);
    const isQueried = FILE_QUERY_FORMATS.get(dataset.query?.language) === format;
    if (format === 'json') {
      const root = await this.tree(file, (bytes) => parseJson(bytes, file.name));
      if (!isQueried)
        return jsonRows(
          root,
          dataset.fields.map((field) => field.name),
          file.name,
        );
      return this.select(dataset, () => new JsonSource(root, settings.query, settings.formats, file.name));
    }
    const document = await this.tree(file, (bytes) => parseXmlDocument(bytes, { name: file.name, faults, limits }));
    if (isQueried)
      return this.select(dataset, () => new XmlSource(document, settings.query || '/*', settings.formats, file.name));
    const rows = xmlRows(document, dataset.fields, file.name);
    const isEmpty = !document.childNodes[0]?.childNodes.some((node) => node.nodeType === ELEMENT);
    if (rows.records.length > 0 || isEmpty) return rows;
    throw new InputError("no element has a child or attribute named like one of the template's fields", {
      file: file.name,
    });
  }

  private select(dataset: Dataset, run: () => DataSource): DataSource {
    try {
      return run();
    } catch (error) {
      throw badValue(error, 'the query fails', dataset.query);
    }
  }

  private async tree<T>(file: DataFile, parse: (bytes: Uint8Array) => T): Promise<T> {
    const key = 'bytes' in file ? file.bytes : file;
    if (!this.trees.has(key)) this.trees.set(key, parse(await wholeFile(file, this.context.limits)));
    return this.trees.get(key) as T;
  }
}
