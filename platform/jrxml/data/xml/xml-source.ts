import type { Field } from '../../design/dataset.js';
import { JavaDouble, JavaException } from '../../java/index.js';
import { ArraySource, type RecordKind } from '../record-source.js';
import { SpelledValues, type SourceFormats } from '../spelled-values.js';
import { headerSpelling } from '../table/tidy-text.js';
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

function xpathKind(rows: readonly DomNode[], formats: SourceFormats): RecordKind<DomNode> {
  const values = new SpelledValues({ formats, rows, leastScale: 0 });
  return {
    javaClass: XML_SOURCE_CLASS,
    reader(field, context) {
      let select: ReturnType<typeof compileXPath> | undefined;
      return values.reader(field, (record) => valueOf((select ??= compileXPath(pathOf(field)))(record)), context);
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
    super(selected, xpathKind(selected, formats), file);
  }
}

function kindByName(rows: readonly DomNode[], formats: SourceFormats): RecordKind<DomNode> {
  const values = new SpelledValues({ formats, rows });
  return {
    javaClass: XML_SOURCE_CLASS,
    reader(field, context) {
      const spelling = headerSpelling(field.name);
      const isNamed = (node: DomNode) => node.nodeName === field.name;
      const isAlike = (node: DomNode) => spellingOf(node) === spelling;
      const find = ({ childNodes, attributes }: DomNode, test: typeof isNamed) =>
        childNodes.find(test) ?? attributes.find(test);
      return values.reader(field, (record) => (find(record, isNamed) ?? find(record, isAlike))?.ownText, context);
    },
  };
}

/** A text node is named `#text`, which must not pass for a field `text`. */
function spellingOf({ nodeName }: DomNode): string {
  return nodeName.startsWith('#') ? nodeName : headerSpelling(nodeName);
}

/** With no query, the rows are the elements with the most children and attributes named like the fields. */
export function xmlRows(
  document: DomNode,
  fields: readonly Field[],
  formats: SourceFormats,
  file: string,
): ArraySource<DomNode> {
  const names = new Set(fields.map((field) => headerSpelling(field.name)));
  const elementsIn = (node: DomNode) => node.childNodes.filter((child) => child.nodeType === ELEMENT);
  const fieldCount = (node: DomNode) =>
    new Set([...node.attributes, ...node.childNodes].map(spellingOf).filter((name) => names.has(name))).size;
  let best = { rows: [] as DomNode[], fieldCount: 0 };
  for (let level = elementsIn(document); level.length > 0; level = level.flatMap(elementsIn)) {
    const most = level.reduce((count, node) => Math.max(count, fieldCount(node)), 0);
    const rowTag = level.find((node) => fieldCount(node) === most)?.nodeName;
    if (most > best.fieldCount) best = { rows: level.filter((node) => node.nodeName === rowTag), fieldCount: most };
  }
  return new ArraySource(best.rows, kindByName(best.rows, formats), file);
}
