import { createRequire } from 'node:module';
import type * as FastXml from 'fast-xml-parser';
import { TemplateError, type Faults, type Place } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';
import { XmlNode } from './xml-node.js';
import { xmlText } from './xml-text.js';

// The one-file CommonJS build loads several times faster than the many ES modules.
const { XMLParser, XMLValidator } = createRequire(import.meta.url)('fast-xml-parser') as typeof FastXml;

export interface ReadOptions {
  /** The file's name, for messages. */
  readonly name: string;
  readonly faults: Faults;
  readonly limits: Limits;
}

/** One key is the tag, whose value is the content; `:@` holds the attributes, and a symbol the position. */
type Parsed = Record<string | symbol, unknown>;

const POSITION = XMLParser.getMetaDataSymbol() as unknown as symbol;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|([\w.:-]+));/gi;
const LAST_CODE_POINT = 0x10ffff;

function resolveReferences(text: string, place: Place): string {
  return text.replace(REFERENCE, (reference, decimal?: string, hexadecimal?: string, name?: string) => {
    const code = decimal ? Number(decimal) : parseInt(hexadecimal ?? '', 16);
    const value = name ? ENTITIES.get(name) : code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
    if (value !== undefined) return value;
    throw new TemplateError(
      `the entity ${reference} is not expanded; write the text itself, or a number like &#160;`,
      place,
    );
  });
}

class TreeBuilder {
  private line = 1;
  private nextLineEnd: number;

  constructor(
    private readonly text: string,
    private readonly options: ReadOptions,
  ) {
    this.nextLineEnd = text.indexOf('\n');
  }

  build(parsed: Parsed): XmlNode | string {
    const name = Object.keys(parsed).find((key) => key !== ':@') ?? '';
    const content = parsed[name] as Parsed[];
    if (name === '#cdata') return content.map((piece) => piece['#text']).join('');
    const place = { file: this.options.name, line: this.lineOf(parsed) };
    if (name === '#text') return resolveReferences(String(parsed[name]), place);
    const tag = name.slice(name.indexOf(':') + 1);
    const node = new XmlNode(tag, this.attributes(parsed, place), place.file, place.line, this.options.faults);
    for (const piece of content) node.append(this.build(piece));
    return node;
  }

  private attributes(parsed: Parsed, place: Place): Map<string, string> {
    const attributes = new Map<string, string>();
    for (const [key, value] of Object.entries((parsed[':@'] ?? {}) as Record<string, string>)) {
      const name = key.slice(1);
      if (!/^(xmlns$|xmlns:|xsi:)/.test(name))
        attributes.set(name, resolveReferences(value.replace(/[\n\t]/g, ' '), place));
    }
    return attributes;
  }

  /** Nodes are met in the order of the text, so the count of lines only moves forward. */
  private lineOf(parsed: Parsed): number {
    const index = (parsed[POSITION] as { startIndex?: number } | undefined)?.startIndex ?? 0;
    while (this.nextLineEnd !== -1 && this.nextLineEnd < index) {
      this.line++;
      this.nextLineEnd = this.text.indexOf('\n', this.nextLineEnd + 1);
    }
    return this.line;
  }
}

function checkWellFormed(text: string, file: string): void {
  if (text.trim() === '') throw new TemplateError('the file holds no XML', { file, line: 1, column: 1 });
  const verdict = XMLValidator.validate(text);
  if (verdict === true) return;
  const { msg, line, col } = verdict.err;
  const unclosed = /^Invalid '\[.*"([^"]+)"\]' found/.exec(msg)?.[1];
  if (unclosed === undefined) {
    throw new TemplateError(`malformed XML: ${msg.slice(0, 300)}`, { file, line, column: col || 1 });
  }
  const end = { file, line: text.split('\n').length, column: text.length - text.lastIndexOf('\n') };
  throw new TemplateError(`malformed XML: the file ends inside <${unclosed}>`, end);
}

function parse(text: string, { name, limits }: ReadOptions): Parsed[] {
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    cdataPropName: '#cdata',
    ignorePiTags: true,
    processEntities: false,
    parseTagValue: false,
    trimValues: false,
    jPath: false,
    maxNestedTags: limits.nestingDepth,
  });
  try {
    return parser.parse(text) as Parsed[];
  } catch (error) {
    const { message } = error as Error;
    if (message.includes('nested tags'))
      throw limitExceeded('the XML is nested too deeply', 'nestingDepth', limits, { file: name });
    throw new TemplateError(`malformed XML: ${message}`, { file: name, line: 1, column: 1 });
  }
}

/** Gives the root element. No entity is expanded, and nothing is fetched. */
export function parseXml(
  source: Uint8Array | string,
  options: ReadOptions,
  sizeLimit: keyof Limits = 'templateBytes',
): XmlNode {
  const { name: file, limits, faults } = options;
  if (source.length > limits[sizeLimit]) throw limitExceeded('the file is too large', sizeLimit, limits, { file });
  const text = xmlText(source, file, faults);
  checkWellFormed(text, file);
  const builder = new TreeBuilder(text, options);
  const [root, second] = parse(text, options)
    .map((parsed) => builder.build(parsed))
    .filter((piece) => piece instanceof XmlNode);
  if (!root) throw new TemplateError('the file holds no XML', { file, line: 1, column: 1 });
  if (second) throw new TemplateError('malformed XML: there is more than one root element', second);
  return root;
}
