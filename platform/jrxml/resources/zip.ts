import { Faults, TemplateError } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';
import { xmlText } from '../read/xml-text.js';
import { openZip, ZipFault, type ZippedFile } from './zip-archive.js';

export interface ZippedTemplate {
  readonly name: string;
  readonly source: Uint8Array;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const TEMPLATE = /\.jrxml$/i;
const USUAL_MAIN = /(^|\/)(main|report|master|index)\.jrxml$/i;

/** Only names are sought in it, and a template that cannot be read says so when it is used. */
function textOf(template: Uint8Array): string {
  try {
    return xmlText(template, '', new Faults()).normalize();
  } catch (error) {
    if (error instanceof TemplateError) return '';
    throw error;
  }
}

/** Of the readings of a name whose encoding is unknown, the one that a template uses. */
function pathOf({ path, otherPaths }: ZippedFile, templates: readonly string[]): string {
  const isNamed = (candidate: string) => templates.some((text) => text.includes(stemOf(candidate)));
  return ((otherPaths.length > 0 && [path, ...otherPaths].find(isNamed)) || path).replace(/^\/+/, '');
}

async function unpack(zip: Uint8Array, limits: Limits): Promise<Map<string, Uint8Array>> {
  try {
    const contents = new Map<ZippedFile, Uint8Array>();
    for (const file of await openZip(zip, { entries: limits.zipEntries, bytes: limits.zipBytes }))
      contents.set(file, await file.bytes());
    const templates = [...contents].filter(([{ path }]) => TEMPLATE.test(path)).map(([, bytes]) => textOf(bytes));
    return new Map([...contents].map(([file, bytes]) => [pathOf(file, templates), bytes]));
  } catch (error) {
    if (!(error instanceof ZipFault)) throw error;
    if (error.reason === 'too-many-files') throw limitExceeded('the zip holds too many files', 'zipEntries', limits);
    if (error.reason === 'too-large') throw limitExceeded('the zip unpacks to too much', 'zipBytes', limits);
    throw new TemplateError(`the zip is damaged or encrypted: ${error.message}`);
  }
}

function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/\.[^.]*$/, '');
}

/** The stems of the reports that each template names, leaving out its own. */
function namedAsSubreports(templates: string[], files: ReadonlyMap<string, Uint8Array>): Set<string> {
  const named = templates.flatMap((path) => {
    const literals = textOf(files.get(path) ?? new Uint8Array()).split('"');
    const reports = literals.filter((literal) => /\.(jasper|jrxml)$/i.test(literal));
    return reports.map((literal) => stemOf(literal.replace(/[\\:]/g, '/'))).filter((stem) => stem !== stemOf(path));
  });
  return new Set(named);
}

export function pickMain(files: ReadonlyMap<string, Uint8Array>, wanted = ''): string {
  const templates = [...files.keys()].filter((path) => TEMPLATE.test(path));
  if (templates.length === 0)
    throw new TemplateError('the zip holds no .jrxml file; compiled .jasper files are not read');
  const listed = templates.slice(0, 20).join(', ');
  if (TEMPLATE.test(wanted)) {
    const [path, another] = files.has(wanted)
      ? [wanted]
      : templates.filter((template) => template.endsWith(`/${wanted}`));
    if (path !== undefined && another === undefined) return path;
    throw new TemplateError(`the zip does not hold exactly one '${wanted}'; its templates are ${listed}`);
  }
  const subreports = namedAsSubreports(templates, files);
  const rules: ((path: string) => boolean)[] = [
    (path) => !subreports.has(stemOf(path)),
    (path) => stemOf(path) === stemOf(wanted),
    (path) => USUAL_MAIN.test(path),
    (path) => !path.includes('/'),
  ];
  const [path, another] = rules.reduce((left, rule) => (left.some(rule) ? left.filter(rule) : left), templates);
  if (path !== undefined && another === undefined) return path;
  throw new TemplateError(`it is unclear which template of the zip is the main one; give its file name: ${listed}`);
}

/** `name` is the main template's, or else the zip's own. */
export async function openZippedTemplate(
  zip: Uint8Array,
  name: string | undefined,
  limits: Limits,
): Promise<ZippedTemplate> {
  const files = await unpack(zip, limits);
  const main = pickMain(files, name?.normalize());
  return { name: main, source: files.get(main) ?? new Uint8Array(), files };
}
