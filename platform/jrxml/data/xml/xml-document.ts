import { InputError, LimitError, TemplateError } from '../../faults.js';
import { JavaObject } from '../../java/index.js';
import { parseXml, type ReadOptions } from '../../read/parse-xml.js';
import type { XmlNode } from '../../read/xml-node.js';

export const ELEMENT = 1;
const ATTRIBUTE = 2;
const TEXT = 3;
const DOCUMENT = 9;
const PRECEDING = 2;
const FOLLOWING = 4;

/** One XPath expression may visit each node of its document this often, and this many nodes in any case. */
const VISITS_PER_NODE = 100;
const LEAST_VISITS = 5_000_000;

class NodeList extends Array<DomNode> {
  item(index: number): DomNode | undefined {
    return this[index];
  }
}

/** Counts the nodes of a document, and the visits to them. */
class Meter {
  nodes = 0;
  visitsLeft = Infinity;

  restart(): void {
    this.visitsLeft = LEAST_VISITS + VISITS_PER_NODE * this.nodes;
  }

  visit<T>(node: T): T {
    if (this.visitsLeft-- <= 0)
      throw new LimitError(`an XPath expression visits each node more than ${VISITS_PER_NODE} times`);
    return node;
  }
}

/**
 * As much of a DOM node as XPath needs. It has no namespaces, as JasperReports matches by local name; it knows its
 * place in the document, which keeps sorting a node set quick; and it meters the walk, which stops a runaway query.
 */
export class DomNode extends JavaObject {
  readonly javaClass = 'org.w3c.dom.Document';
  readonly namespaceURI = null;
  readonly childNodes: DomNode[] = [];
  readonly attributes = new NodeList();
  readonly ownerDocument: DomNode;
  readonly meter: Meter;
  private readonly order: number;
  private readonly index: number;

  constructor(
    readonly nodeType: number,
    readonly nodeName: string,
    readonly nodeValue: string | null,
    readonly parentNode: DomNode | null,
  ) {
    super();
    this.ownerDocument = parentNode?.ownerDocument ?? this;
    this.meter = parentNode?.meter ?? new Meter();
    this.order = this.meter.nodes++;
    this.index = (parentNode?.[nodeType === ATTRIBUTE ? 'attributes' : 'childNodes'].push(this) ?? 0) - 1;
  }

  get localName(): string {
    return this.nodeName;
  }

  get ownerElement(): DomNode | null {
    return this.parentNode;
  }

  get firstChild(): DomNode | null {
    return this.meter.visit(this.childNodes[0] ?? null);
  }

  get nextSibling(): DomNode | null {
    return this.sibling(1);
  }

  get previousSibling(): DomNode | null {
    return this.sibling(-1);
  }

  /** A field's value: an element's own text, without that of the elements in it. */
  get ownText(): string | null {
    return this.childNodes.length > 0 ? this.childNodes.map((child) => child.nodeValue ?? '').join('') : this.nodeValue;
  }

  compareDocumentPosition(other: DomNode): number {
    return other === this ? 0 : other.order < this.order ? PRECEDING : FOLLOWING;
  }

  /** A new document with a copy of this element as its root. */
  asDocument(): DomNode {
    const document = new DomNode(DOCUMENT, '#document', null, null);
    this.copyInto(document);
    return document;
  }

  private copyInto(parent: DomNode): void {
    const copy =
      this.nodeType === DOCUMENT ? parent : new DomNode(this.nodeType, this.nodeName, this.nodeValue, parent);
    for (const node of [...this.attributes, ...this.childNodes]) node.copyInto(copy);
  }

  private sibling(offset: number): DomNode | null {
    return this.meter.visit((this.nodeType !== ATTRIBUTE && this.parentNode?.childNodes[this.index + offset]) || null);
  }
}

function addElement(source: XmlNode, parent: DomNode): void {
  const element = new DomNode(ELEMENT, source.tag, null, parent);
  for (const [name, value] of source.attributes)
    new DomNode(ATTRIBUTE, name.slice(name.indexOf(':') + 1), value, element);
  for (const piece of source.content) {
    if (typeof piece === 'string') new DomNode(TEXT, '#text', piece, element);
    else addElement(piece, element);
  }
}

export function parseXmlDocument(bytes: Uint8Array, options: ReadOptions): DomNode {
  const document = new DomNode(DOCUMENT, '#document', null, null);
  try {
    addElement(parseXml(bytes, options, 'xmlDataBytes'), document);
  } catch (error) {
    throw error instanceof TemplateError ? new InputError(error.reason, error.place) : error;
  }
  return document;
}
