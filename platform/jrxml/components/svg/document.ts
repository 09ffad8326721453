import { gunzipSync } from 'node:zlib';
import { DOMParser, type Element, type Node } from '@xmldom/xmldom';
import { Faults, ReportError } from '../../faults.js';
import type { Limits } from '../../limits.js';
import { xmlText } from '../../read/xml-text.js';
import type { Typesetter } from '../../text/typesetter.js';
import { StyleSheet } from './style-sheet.js';

/** Elements drawn, path segments and selector tests, counting each reuse: `use` can multiply a small file. */
const MAX_STEPS = 2_000_000;
const MAX_BYTES = 16 * 1024 * 1024;
/** The root follows the declaration, comments and a document type, all of which are short. */
const PROLOGUE_LENGTH = 65_536;

export interface SvgServices {
  readonly typesetter: Typesetter;
  readonly limits: Limits;
  warn(reason: string): void;
}

export class SvgDocument {
  readonly styles = new StyleSheet(this);
  private readonly byId = new Map<string, Element>();
  private steps = 0;

  constructor(
    readonly root: Element,
    readonly services: SvgServices,
  ) {
    this.index(root, 1);
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new Error(`the SVG takes more than ${MAX_STEPS} steps to draw`);
  }

  checkDepth(depth: number): void {
    const { nestingDepth } = this.services.limits;
    if (depth > nestingDepth) throw new Error(`the SVG is nested more than ${nestingDepth} levels deep`);
  }

  warnOf(feature: string): void {
    this.services.warn(`the SVG uses ${feature}, which is left out`);
  }

  /** The element that `#id` or `url(#id)` names. Other files are never read. */
  find(reference: string): Element | undefined {
    const id = /^(?:url\(\s*["']?)?#([^"')\s]+)/.exec(reference.trim())?.[1];
    if (id === undefined) this.warnOf('a reference to another file');
    return id === undefined ? undefined : this.byId.get(id);
  }

  private index(element: Element, depth: number): void {
    this.checkDepth(depth);
    const id = element.getAttribute('id');
    if (id && !this.byId.has(id)) this.byId.set(id, element);
    if (element.localName === 'style') this.styles.add(element.textContent ?? '');
    for (const child of childrenOf(element)) this.index(child, depth + 1);
  }
}

export function parseSvg(file: Uint8Array, services: SvgServices): SvgDocument | undefined {
  const bytes = isGzip(file) ? unzip(file) : file;
  // Without its zero bytes, UTF-16 reads as ASCII too.
  const start = Buffer.from(bytes.subarray(0, PROLOGUE_LENGTH)).toString('latin1').replaceAll('\0', '');
  if (!/<(\w+:)?svg[\s>/]/.test(start)) return undefined;
  if (bytes.length > MAX_BYTES) throw new Error(`the SVG is larger than ${MAX_BYTES} bytes`);
  const root = parseXml(decode(bytes, services));
  return root?.localName === 'svg' ? new SvgDocument(root, services) : undefined;
}

export function isElement(node: Node | null): node is Element {
  return node?.nodeType === 1;
}

export function childrenOf(element: Element): Element[] {
  return [...element.childNodes].filter(isElement);
}

export function linkOf(element: Element): string | undefined {
  return [...element.attributes].find((attribute) => attribute.localName === 'href')?.value;
}

function parseXml(text: string): Element | null {
  // Illustrator names its namespaces by entities. The parser expands none and reports each, which is no reason to stop.
  const parser = new DOMParser({ onError: () => {}, xmlns: { xlink: 'http://www.w3.org/1999/xlink' } });
  try {
    return parser.parseFromString(text, 'text/xml').documentElement;
  } catch (cause) {
    throw new Error(`the SVG is not well-formed XML: ${(cause as Error).message.slice(0, 200)}`, { cause });
  }
}

function isGzip(file: Uint8Array): boolean {
  return file[0] === 0x1f && file[1] === 0x8b;
}

function unzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (cause) {
    throw new Error(`the compressed SVG is damaged or unpacks to more than ${MAX_BYTES} bytes`, { cause });
  }
}

/** In its declared encoding, and without its document type, so that no entity is ever declared. */
function decode(bytes: Uint8Array, { warn }: SvgServices): string {
  try {
    return xmlText(bytes, 'SVG', new Faults({ onWarning: ({ reason }) => warn(reason) }));
  } catch (cause) {
    throw cause instanceof ReportError ? new Error(cause.reason, { cause }) : cause;
  }
}
