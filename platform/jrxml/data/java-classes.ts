import { Faults, InputError } from '../faults.js';
import {
  ByteStream,
  constructors,
  defineClass,
  fromPlain,
  JavaException,
  methods,
  ResourceName,
  statics,
  type Value,
} from '../java/index.js';
import { DEFAULT_LIMITS } from '../limits.js';
import type { DataSource } from './data-source.js';
import { EmptyDataSource } from './empty-data-source.js';
import { JSON_SOURCE_CLASS, JsonSource } from './json/json-source.js';
import { JsonNode } from './json/jsonql/json-node.js';
import { JSONQL_SOURCE_CLASS, JsonqlSource, rootNode } from './json/jsonql/jsonql-source.js';
import { parseJson } from './parse-json.js';
import { beanKind, mapKind, ROWS_CLASS } from './plain-rows.js';
import { ArraySource, type RecordKind, type RecordSource } from './record-source.js';
import type { SourceFormats } from './spelled-values.js';
import { CSV_SOURCE_CLASS, tableSource, XLSX_SOURCE_CLASS } from './table-source.js';
import { DomNode, parseXmlDocument } from './xml/xml-document.js';
import { XML_SOURCE_CLASS, XmlSource } from './xml/xml-source.js';

const ENGINE = 'net.sf.jasperreports.engine';

function inMemory(source: DataSource): ArraySource {
  if (source instanceof ArraySource) return source as ArraySource;
  throw new InputError(
    'the template needs all of its rows at once, but they are streamed; give them as an array or a JSON file',
  );
}

function currentOf<Row>(source: RecordSource<Row>): Row {
  if (source.current === undefined)
    throw new JavaException('JRException', 'there is no current row to take a sub data source from');
  return source.current;
}

function defineCollectionSource(name: string, kindOf: (javaClass: string) => RecordKind<unknown>): void {
  const kind = kindOf(`${ENGINE}.data.${name}`);
  const byName = mapKind(kind.javaClass);
  defineClass(kind.javaClass, {
    extends: ['JRRewindableDataSource'],
    members: () => [
      constructors({
        '(Collection?)': (rows) => new ArraySource(rows ?? [], kind),
        '(Object[]?)': (rows) => new ArraySource(rows ?? [], kind),
        '(Collection?, boolean)': (rows, usesDescriptions) =>
          new ArraySource(rows ?? [], usesDescriptions ? kind : byName),
        '(Object[]?, boolean)': (rows, usesDescriptions) =>
          new ArraySource(rows ?? [], usesDescriptions ? kind : byName),
      }),
      methods<DataSource>()({
        'Collection getData()': (source) => fromPlain(inMemory(source).records),
        'int getRecordCount()': (source) => inMemory(source).records.length,
        'this cloneDataSource()': (source) => new ArraySource(inMemory(source).records, inMemory(source).kind),
      }),
    ],
  });
}

function jsonWithin(source: RecordSource<unknown>, path: string): JsonSource {
  return new JsonSource(
    currentOf(source),
    path,
    source instanceof JsonSource ? { ...source.formats } : {},
    source.file,
  );
}

function jsonqlWithin(source: RecordSource<unknown>, expression: string): JsonqlSource {
  const current = currentOf(source);
  const formats = source instanceof JsonqlSource ? { ...source.formats } : {};
  return new JsonqlSource(current instanceof JsonNode ? current : rootNode(current), expression, formats, source.file);
}

function tableIn({ bytes }: ByteStream, javaClass: string, encoding?: string): DataSource {
  return tableSource(javaClass, { name: 'table data', bytes }, { formats: {}, query: {}, encoding });
}

function toDocument(source: Value): DomNode {
  if (source instanceof DomNode) return source;
  if (!(source instanceof ByteStream))
    throw new JavaException('JRException', 'XML data must be given as a stream or a document');
  return parseXmlDocument(source.bytes, { name: 'XML data', faults: new Faults(), limits: DEFAULT_LIMITS });
}

function xmlFrom(source: RecordSource<DomNode>, document: DomNode, path: string): XmlSource {
  return new XmlSource(document, path, source instanceof XmlSource ? { ...source.formats } : {}, source.file);
}

/** A report is loaded where it is used, so loading one here only passes its location or bytes on. */
function location(source: Value): Value {
  return source instanceof ResourceName ? source.name : source;
}

const patternSetters = () =>
  methods<{ formats: SourceFormats }>()({
    'void setDatePattern(String)': ({ formats }, pattern) => (formats.datePattern = pattern),
    'void setNumberPattern(String)': ({ formats }, pattern) => (formats.numberPattern = pattern),
  });

defineClass(`${ENGINE}.JRDataSource`, {
  members: () => [
    methods<DataSource>()({
      'boolean next()': (source) => (source instanceof EmptyDataSource ? source : inMemory(source)).next(),
    }),
  ],
});

defineClass(`${ENGINE}.JRRewindableDataSource`, {
  extends: ['JRDataSource'],
  members: () => [methods<DataSource>()({ 'void moveFirst()': (source) => source.moveFirst() })],
});

defineClass(`${ENGINE}.JREmptyDataSource`, {
  extends: ['JRRewindableDataSource'],
  members: () => [constructors({ '()': () => new EmptyDataSource(), '(int)': (count) => new EmptyDataSource(count) })],
});

defineCollectionSource('JRBeanCollectionDataSource', beanKind);
defineCollectionSource('JRBeanArrayDataSource', beanKind);
defineCollectionSource('JRMapCollectionDataSource', mapKind);
defineCollectionSource('JRMapArrayDataSource', mapKind);

defineClass(JSON_SOURCE_CLASS, {
  extends: ['JRRewindableDataSource'],
  members: () => [
    constructors({
      '(InputStream)': ({ bytes }) => new JsonSource(parseJson(bytes, 'JSON data'), ''),
      '(InputStream, String?)': ({ bytes }, path) => new JsonSource(parseJson(bytes, 'JSON data'), path ?? ''),
    }),
    methods<RecordSource<unknown>>()({
      'JsonDataSource subDataSource()': (source) => jsonWithin(source, ''),
      'JsonDataSource subDataSource(String?)': (source, path) => jsonWithin(source, path ?? ''),
    }),
    patternSetters(),
  ],
});

defineClass(JSONQL_SOURCE_CLASS, {
  extends: ['JRRewindableDataSource'],
  members: () => [
    constructors({
      '(InputStream)': ({ bytes }) => new JsonqlSource(rootNode(parseJson(bytes, 'JSON data')), ''),
      '(InputStream, String?)': ({ bytes }, expression) =>
        new JsonqlSource(rootNode(parseJson(bytes, 'JSON data')), expression ?? ''),
    }),
    methods<RecordSource<unknown>>()({
      'JsonQLDataSource subDataSource()': (source) => jsonqlWithin(source, ''),
      'JsonQLDataSource subDataSource(String?)': (source, expression) => jsonqlWithin(source, expression ?? ''),
    }),
    patternSetters(),
  ],
});

defineClass('org.w3c.dom.Document', {});

defineClass(XML_SOURCE_CLASS, {
  extends: ['JRRewindableDataSource'],
  members: () => [
    constructors({
      '(Object)': (source) => new XmlSource(toDocument(source), '.'),
      '(Object, String)': (source, path) => new XmlSource(toDocument(source), path),
    }),
    methods<RecordSource<DomNode>>()({
      'JRXmlDataSource subDataSource()': (source) => xmlFrom(source, currentOf(source).asDocument(), '.'),
      'JRXmlDataSource subDataSource(String)': (source, path) => xmlFrom(source, currentOf(source).asDocument(), path),
      'JRXmlDataSource dataSource(String)': (source, path) => xmlFrom(source, currentOf(source).ownerDocument, path),
      'Document subDocument()': (source) => currentOf(source).asDocument(),
    }),
    patternSetters(),
  ],
});

defineClass(CSV_SOURCE_CLASS, {
  extends: ['JRRewindableDataSource'],
  members: () => [
    constructors({
      '(InputStream)': (stream) => tableIn(stream, CSV_SOURCE_CLASS),
      '(InputStream, String)': (stream, charset) => tableIn(stream, CSV_SOURCE_CLASS, charset),
    }),
  ],
});

for (const javaClass of [XLSX_SOURCE_CLASS, `${ENGINE}.data.ExcelDataSource`, `${ENGINE}.data.XlsDataSource`]) {
  defineClass(javaClass, {
    extends: ['JRRewindableDataSource'],
    members: () => [constructors({ '(InputStream)': (stream) => tableIn(stream, javaClass) })],
  });
}

defineClass(ROWS_CLASS, {
  extends: ['JRBeanCollectionDataSource', 'JRMapCollectionDataSource', 'JsonDataSource', 'JsonQLDataSource'],
});

defineClass(`${ENGINE}.util.JRXmlUtils`, {
  members: () => [statics({ 'Document parse(InputStream)': toDocument })],
});

defineClass(`${ENGINE}.util.JRLoader`, {
  members: () => [
    statics({
      'Object loadObject(Object)': location,
      'Object loadObjectFromFile(String)': location,
      'Object loadObjectFromLocation(String)': location,
      'Object getResourceInputStream(String)': location,
      'Object getLocationInputStream(String)': location,
      'Object loadBytesFromResource(String)': location,
    }),
  ],
});

defineClass(`${ENGINE}.JasperCompileManager`, {
  members: () => [statics({ 'Object compileReport(Object)': location })],
});
