import { isNode, LineCounter, parseAllDocuments, type Document } from 'yaml';
import { ValidationError } from '../../api/v1/index.js';
import { SECTIONS, type Section } from './sections.js';

const MAX_FILE_BYTES = 1024 * 1024;

export interface MetadataFile {
  /** What errors call the file, such as `metadata/shop.yml`. */
  readonly path: string;
  readonly content: Uint8Array | string;
}

/** One entry, and where it stands. */
export interface Declaration {
  readonly section: Section;
  readonly entry: object;
  /** `file:line` */
  readonly place: string;
}

type Steps = readonly PropertyKey[];

/** Reads the known sections of a YAML file. Other sections and keys are ignored: a newer host may know them. */
export function readMetadataFile(file: MetadataFile): Declaration[] {
  const lineCounter = new LineCounter();
  const documents = parseAllDocuments(tidy(decode(file)), { lineCounter, merge: true, prettyErrors: false });
  const placeAt = (offset: number) => `${file.path}:${lineCounter.linePos(offset).line}`;
  return documents.flatMap((document) => {
    const [error] = document.errors;
    if (error) throw new ValidationError(`${placeAt(error.pos[0])}: not valid YAML: ${error.message}`);
    return readDocument(document, (steps) => placeAt(offsetOf(document, steps)));
  });
}

function decode({ path, content }: MetadataFile): string {
  if (content.length > MAX_FILE_BYTES) throw new ValidationError(`${path}: a metadata file may be at most 1 MiB`);
  if (typeof content === 'string') return content;
  const mark = Buffer.from(content.subarray(0, 2)).toString('hex');
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(content);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below, like UTF-16 with no byte order mark.
  }
  throw new ValidationError(`${path}: the file's encoding is not UTF-8; save it as UTF-8`);
}

/** The parser knows neither a lone CR as a line end, nor the no-break spaces that come with text from a web page. */
function tidy(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \u00a0-]*(?:\w+:\u00a0)?/gm, (start) => start.replaceAll('\u00a0', ' '));
}

/** A missing key has no place of its own, so it takes its parent's. */
function offsetOf(document: Document, steps: Steps): number {
  const node = steps.length === 0 ? document.contents : document.getIn(steps, true);
  if (isNode(node) && node.range) return node.range[0];
  return steps.length === 0 ? 0 : offsetOf(document, steps.slice(0, -1));
}

function readDocument(document: Document, placeOf: (steps: Steps) => string): Declaration[] {
  let content: unknown;
  try {
    content = document.toJS() ?? {};
  } catch (error) {
    throw new ValidationError(`${placeOf([])}: not valid YAML: ${(error as Error).message}`);
  }
  if (typeof content !== 'object' || Array.isArray(content)) {
    throw new ValidationError(`${placeOf([])}: expected sections such as 'permissions:'`);
  }
  return SECTIONS.flatMap((section) =>
    readSection(section, Reflect.get(content as object, section.name) ?? [], placeOf),
  );
}

function readSection(section: Section, entries: unknown, placeOf: (steps: Steps) => string): Declaration[] {
  const { name, schema } = section;
  if (!Array.isArray(entries)) {
    throw new ValidationError(`${placeOf([name])}: ${name} must be a list, each entry starting with '- '`);
  }
  return entries.map((given: unknown, index) => {
    const { data: entry, error } = schema.safeParse(given);
    if (entry) return { section, entry, place: placeOf([name, index]) };
    const { path = [], message } = error?.issues[0] ?? {};
    const field = [`${name}[${index}]`, ...path.map(String)].join('.');
    throw new ValidationError(`${placeOf([name, index, ...path])}: ${field}: ${message}`);
  });
}
