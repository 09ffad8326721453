import { message, ValidationError } from '../../../api/v1/index.js';
import { invalidFields, type Form, type FormPart } from '../../../platform/http/index.js';
import { mustBe } from '../../../platform/http/shapes/field.js';
import { readBody } from '../../../platform/http/shapes/read-shape.js';
import { readZip } from '../../../platform/plugins/package/read-zip.js';
import type { ReportDefinition } from '../definition/definition-shapes.js';
import { fileName } from '../definition/field-types.js';
import { definitionIn, MANIFEST_FILE, readManifest } from '../definition/manifest-file.js';
import { UploadDetails } from './editing-shapes.js';
import { checkSize } from './report-size.js';

export interface Upload extends UploadDetails {
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** From a `library.yml` among the files. It replaces the stored definition, and `definition` amends it. */
  readonly manifest?: ReportDefinition;
}

export const UPLOAD_PARTS = {
  path: 'Where in the library, such as sales/price-list. Required.',
  'file[]': 'A template, subreport, image, style, bundle or font, or a zip of them. May be repeated.',
  definition: 'A ReportDefinition as JSON. Each of its keys replaces the stored one.',
  roles: 'Role codes, separated by commas or as a JSON array. Left as they are if left out.',
  baseVersion: 'The version that was read. If another is in use by now, the answer is 409.',
  comment: 'What has changed.',
};

/** Jaspersoft Studio leaves these beside their sources, and the engine never reads them. */
const COMPILED = /\.jasper$/i;

export async function readUpload(form: Form): Promise<Upload> {
  const files = await readFiles(form.get('file'));
  const manifestBytes = files.get(MANIFEST_FILE);
  const manifest = manifestBytes && readManifest(MANIFEST_FILE, manifestBytes);
  files.delete(MANIFEST_FILE);
  const textOf = (part: string) => form.get(part)?.bytes.toString().trim() || undefined;
  const details = readBody(UploadDetails, {
    path: textOf('path') ?? manifest?.path,
    definition: parseJson('definition', textOf('definition')),
    roles: readRoles(textOf('roles')) ?? manifest?.roles,
    baseVersion: textOf('baseVersion'),
    comment: textOf('comment'),
  });
  return { ...details, files, manifest: manifest && definitionIn(manifest) };
}

async function readFiles(first: FormPart | undefined): Promise<Map<string, Uint8Array>> {
  if (!first) throw invalidFields([{ field: 'file', message: message('http.field.required') }]);
  const files = new Map<string, Uint8Array>();
  for (const part of [first, ...(first.repeats ?? [])]) {
    for (const [name, bytes] of await filesIn(part)) {
      if (!fileName.accepts(name)) throw invalidFields([{ field: name.slice(0, 250), message: mustBe(fileName) }]);
      if (files.has(name)) throw new ValidationError(message('reports.file.twice', { name }));
      if (!COMPILED.test(name)) files.set(name, bytes);
    }
    checkSize(files);
  }
  return files;
}

async function filesIn({ bytes, filename = 'blob' }: FormPart): Promise<[name: string, bytes: Uint8Array][]> {
  // A browser calls a file that has no name "blob". A font jar or a workbook is a zip too, and stays whole.
  const isUnnamed = !filename.includes('.');
  const isZip = /\.zip$/i.test(filename) || (isUnnamed && bytes.toString('latin1', 0, 2) === 'PK');
  if (!isZip) return [[isUnnamed ? 'report.jrxml' : filename.normalize(), bytes]];
  try {
    return withoutTopFolder([...(await readZip(bytes))]);
  } catch (error) {
    throw new ValidationError(`${filename}: ${(error as Error).message}`);
  }
}

/** Zipping a report's folder, rather than its content, puts everything one level down. */
function withoutTopFolder(files: [string, Uint8Array][]): [string, Uint8Array][] {
  const top = `${files[0]?.[0].split('/')[0]}/`;
  return files.every(([name]) => name.startsWith(top))
    ? files.map(([name, bytes]) => [name.slice(top.length), bytes])
    : files;
}

function readRoles(text: string | undefined): unknown {
  return text?.startsWith('[') ? parseJson('roles', text) : text?.split(',').map((code) => code.trim());
}

function parseJson(field: string, text: string | undefined): unknown {
  try {
    return text && JSON.parse(text);
  } catch (error) {
    throw invalidFields([{ field, message: message('reports.part.not-json', { cause: (error as Error).message }) }]);
  }
}
