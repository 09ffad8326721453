import { gunzipSync } from 'node:zlib';
import { DOMParser, type Element, type Node } from '@xmldom/xmldom';
import { FillError, LimitError, type Faults } from '../../faults.js';
import { limitExceeded, type Limits } from '../../limits.js';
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
  readonly faults: Faults;
  /** The file's name, for messages. */
  readonly name: string;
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
    if (this.steps > MAX_STEPS)
      throw new LimitError(`the SVG takes more than ${MAX_STEPS} steps to draw`, { file: this.services.name });
  }

  checkDepth(depth: number): void {
    const { limits, name } = this.services;
    if (depth > limits.nestingDepth)
      throw limitExceeded('the SVG is nested too deeply', 'nestingDepth', limits, { file: name });
  }

  warnOf(feature: string): void {
    this.warn(`the SVG uses ${feature}, which is left out`);
  }

  warn(reason: string): void {
    this.services.faults.warn('unsupported', reason, { file: this.services.name });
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
  const { name, faults } = services;
  const bytes = isGzip(file) ? unzip(file, name) : file;
  // Without its zero bytes, UTF-16 reads as ASCII too.
  const start = Buffer.from(bytes.subarray(0, PROLOGUE_LENGTH)).toString('latin1').replaceAll('\0', '');
  if (!/<(\w+:)?svg[\s>/]/.test(start)) return undefined;
  if (bytes.length > MAX_BYTES) throw new LimitError(`the SVG is larger than ${MAX_BYTES} bytes`, { file: name });
  const root = parseXml(xmlText(bytes, name, faults), name);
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

function parseXml(text: string, file: string): Element | null {
  // Illustrator names its namespaces by entities. The parser expands none and reports each, which is no reason to stop.
  const parser = new DOMParser({ onError: () => {}, xmlns: { xlink: 'http://www.w3.org/1999/xlink' } });
  try {
    return parser.parseFromString(text, 'text/xml').documentElement;
  } catch (cause) {
    throw new FillError(
      `the SVG is not well-formed XML: ${(cause as Error).message.slice(0, 200)}`,
      { file },
      { cause },
    );
  }
}

function isGzip(file: Uint8Array): boolean {
  return file[0] === 0x1f && file[1] === 0x8b;
}

function unzip(bytes: Uint8Array, file: string): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (cause) {
    throw new FillError(
      `the compressed SVG is damaged or unpacks to more than ${MAX_BYTES} bytes`,
      { file },
      { cause },
    );
  }
}
