import { Unzip, UnzipInflate, type UnzipFile } from 'fflate';
import { ReportError, TemplateError } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';
import { asBuffer } from '../read/decode-text.js';

export interface ZippedTemplate {
  readonly name: string;
  readonly source: Uint8Array;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** Deflate packs about a thousandfold at most, so a limit is noticed within 16 MB of being passed. */
const STEP_BYTES = 16 * 1024;
const END_OF_DIRECTORY = Buffer.from([0x50, 0x4b, 5, 6]);
const CLUTTER = /(^|\/)(__MACOSX\/|\._)|\/$/;
const USUAL_MAIN = /(^|\/)(main|report|master|index)\.jrxml$/i;

/** Counts the bytes that really come out, as the sizes that a zip declares may be false. */
function unpack(zip: Uint8Array, limits: Limits): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  let entries = 0;
  let size = 0;
  const unzip = new Unzip((file: UnzipFile) => {
    if (++entries > limits.zipEntries) throw limitExceeded('the zip holds too many files', 'zipEntries', limits);
    const path = file.name.replaceAll('\\', '/').replace(/^(\.?\/)+/, '');
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      if (size > limits.zipBytes) throw limitExceeded('the zip unpacks to too much', 'zipBytes', limits);
      chunks.push(chunk);
      if (isLast && !CLUTTER.test(path)) files.set(path, Buffer.concat(chunks));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += STEP_BYTES) {
    unzip.push(zip.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= zip.length);
  }
  return files;
}

function readZip(zip: Uint8Array, limits: Limits): Map<string, Uint8Array> {
  try {
    if (!asBuffer(zip).includes(END_OF_DIRECTORY)) throw new Error('it is cut short');
    return unpack(zip, limits);
  } catch (error) {
    if (error instanceof ReportError) throw error;
    throw new TemplateError(`the zip is damaged or encrypted: ${(error as Error).message}`);
  }
}

function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/\.[^.]*$/, '');
}

/** The stems of the reports that each template names, leaving out its own. */
function namedAsSubreports(templates: string[], files: ReadonlyMap<string, Uint8Array>): Set<string> {
  const named = templates.flatMap((path) => {
    const literals = asBuffer(files.get(path) ?? new Uint8Array())
      .toString()
      .split('"');
    const reports = literals.filter((literal) => /\.(jasper|jrxml)$/.test(literal));
    return reports.map((literal) => stemOf(literal.replace(/[\\:]/g, '/'))).filter((stem) => stem !== stemOf(path));
  });
  return new Set(named);
}

function pickMain(files: ReadonlyMap<string, Uint8Array>, wanted = ''): string {
  const templates = [...files.keys()].filter((path) => /\.jrxml$/i.test(path));
  if (templates.length === 0)
    throw new TemplateError('the zip holds no .jrxml file; compiled .jasper files are not read');
  const listed = templates.slice(0, 20).join(', ');
  if (/\.jrxml$/i.test(wanted)) {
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
export function openZippedTemplate(zip: Uint8Array, name: string | undefined, limits: Limits): ZippedTemplate {
  const files = readZip(zip, limits);
  const main = pickMain(files, name);
  return { name: main, source: files.get(main) ?? new Uint8Array(), files };
}
