import type { Field } from '../design/dataset.js';
import { JavaDouble, JavaException } from '../java/index.js';
import { ArraySource, type RecordKind } from './record-source.js';
import { Spellings } from './spellings.js';
import { queryConverter, textConverter, type SourceFormats } from './text-values.js';
import { ELEMENT, type DomNode } from './xml-document.js';
import { compileXPath, type XPathResult } from './xpath.js';

export const XML_SOURCE_CLASS = 'net.sf.jasperreports.engine.data.JRXmlDataSource';

function valueOf(result: XPathResult): unknown {
  if (typeof result === 'number') return Number.isNaN(result) ? null : new JavaDouble(result);
  return typeof result === 'string' ? result : result[0]?.ownText;
}

function pathOf(field: Field): string {
  return field.properties.get('net.sf.jasperreports.xpath.field.expression') ?? field.description ?? field.name;
}

function xpathKind(formats: SourceFormats): RecordKind<DomNode> {
  return {
    javaClass: XML_SOURCE_CLASS,
    reader(field, context) {
      let select: ReturnType<typeof compileXPath> | undefined;
      const convert = queryConverter(field, formats, new Spellings(context.statedLocale, '.'), context);
      return (record) => convert(valueOf((select ??= compileXPath(pathOf(field)))(record)));
    },
  };
}

/** The nodes that an XPath selects. */
export class XmlSource extends ArraySource<DomNode> {
  constructor(
    readonly document: DomNode,
    path: string,
    readonly formats: SourceFormats = {},
    file?: string,
  ) {
    const selected = compileXPath(path)(document);
    if (typeof selected !== 'object')
      throw new JavaException('JRException', `the XPath '${path}' selects no nodes but a value`);
    super(selected, xpathKind(formats), file);
  }
}

const BY_NAME: RecordKind<DomNode> = {
  javaClass: XML_SOURCE_CLASS,
  reader(field, context) {
    const convert = textConverter(field, {}, new Spellings(context.statedLocale, '.'), context);
    const isNamed = (node: DomNode) => node.nodeName === field.name;
    return (record) => convert((record.childNodes.find(isNamed) ?? record.attributes.find(isNamed))?.ownText);
  },
};

/** With no query, the rows are the elements with the most children and attributes named like the fields. */
export function xmlRows(document: DomNode, fields: readonly Field[], file: string): ArraySource<DomNode> {
  const names = new Set(fields.map((field) => field.name));
  const elementsIn = (node: DomNode) => node.childNodes.filter((child) => child.nodeType === ELEMENT);
  const fieldCount = (node: DomNode) =>
    new Set([...node.attributes, ...node.childNodes].map(({ nodeName }) => nodeName).filter((name) => names.has(name)))
      .size;
  let best = { rows: [] as DomNode[], fieldCount: 0 };
  for (let level = elementsIn(document); level.length > 0; level = level.flatMap(elementsIn)) {
    const most = level.reduce((count, node) => Math.max(count, fieldCount(node)), 0);
    const rowTag = level.find((node) => fieldCount(node) === most)?.nodeName;
    if (most > best.fieldCount) best = { rows: level.filter((node) => node.nodeName === rowTag), fieldCount: most };
  }
  return new ArraySource(best.rows, BY_NAME, file);
}
