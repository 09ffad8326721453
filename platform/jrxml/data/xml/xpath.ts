import { createRequire } from 'node:module';
import { ReportError } from '../../faults.js';
import { JavaException } from '../../java/index.js';
import { DomNode, ELEMENT } from './xml-document.js';

// The package's own types would bring the browser's globals into the whole project.
interface XPathPackage {
  parse(expression: string): { evaluate(options: { node: DomNode }): XPathValue };
}

interface XPathValue {
  toArray?(): DomNode[];
  num?: number;
  stringValue(): string;
}

export type XPathResult = readonly DomNode[] | number | string;

const PREFIX_OR_LITERAL = /("[^"]*"|'[^']*')|(?<![\w.:-])[\w.-]+:(?!:)/g;
const NAME_STEP = /^(@?[\p{L}_][\p{L}\d_.-]*|\*|\.\.?)$/u;

function step(node: DomNode, name: string): readonly DomNode[] {
  if (name === '.') return [node];
  if (name === '..') return node.parentNode ? [node.parentNode] : [];
  if (name.startsWith('@')) return node.attributes.filter((attribute) => attribute.nodeName === name.slice(1));
  return node.childNodes.filter((child) => child.nodeType === ELEMENT && (name === '*' || child.nodeName === name));
}

/** Nearly every query and field is a plain path, which needs no XPath engine. */
function plainPath(path: string): ((node: DomNode) => XPathResult) | undefined {
  const names = path.replace(/^\//, '').split('/');
  if (!names.every((name) => NAME_STEP.test(name))) return undefined;
  return (start) =>
    names.reduce<readonly DomNode[]>(
      (nodes, name) => [...new Set(nodes.flatMap((node) => step(node, name)))],
      [path.startsWith('/') ? start.ownerDocument : start],
    );
}

function guarded<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ReportError) throw error;
    throw new JavaException('JRException', `the XPath '${path}' fails: ${(error as Error).message}`);
  }
}

export function compileXPath(written: string): (node: DomNode) => XPathResult {
  const path = written.trim().replace(PREFIX_OR_LITERAL, '$1');
  const plain = plainPath(path);
  if (plain) return plain;
  const expression = guarded(written, () => (createRequire(import.meta.url)('xpath') as XPathPackage).parse(path));
  return (node) =>
    guarded(written, () => {
      node.meter.restart();
      const value = expression.evaluate({ node });
      return value.toArray?.() ?? value.num ?? value.stringValue();
    });
}
