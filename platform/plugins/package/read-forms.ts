import { isObject } from 'class-validator';
import { ValidationError, type FormDefinition } from '../../../api/v1/index.js';
import { readEntry } from '../../entities/definitions.js';
import { FORMS } from '../../forms/form-section.js';
import type { Declaration } from '../../metadata/read-metadata-file.js';
import type { PluginPackage } from './load-package.js';
import { decodeText, filesIn } from './package-files.js';

const FOLDER = 'metadata/forms';
const JSON_FILE = /\.json$/i;
const MAX_FORMS = 200;
const MAX_FILE_BYTES = 1024 * 1024;

/** A `ValidationError` that it throws is given the form's path. */
type Inspect = (form: FormDefinition, path: string) => void | Promise<void>;

/** The forms in the usual folder, and those that the manifest lists: by path, by folder, or by id. */
export async function readForms(plugin: PluginPackage, inspect: Inspect): Promise<Declaration[]> {
  const listed = plugin.manifest.metadata?.forms ?? [];
  const files = new Map([FOLDER, ...listed].flatMap((name) => filesNamed(plugin, name)));
  if (files.size > MAX_FORMS) throw new RangeError(`A plug-in can have at most ${MAX_FORMS} forms.`);
  const declarations = [];
  for (const [place, bytes] of files) {
    declarations.push({ section: FORMS, place, entry: await readForm(place, bytes, inspect) });
  }
  const ids = declarations.map(({ entry }) => entry.id);
  const missing = listed.find((name) => !ids.includes(name) && filesNamed(plugin, name).length === 0);
  if (missing)
    throw new Error(`plugin.yml: metadata.forms lists '${missing}', which is no file or form of the package.`);
  return declarations;
}

async function readForm(path: string, bytes: Uint8Array, inspect: Inspect): Promise<FormDefinition> {
  if (bytes.length > MAX_FILE_BYTES) throw new RangeError(`${path}: a form's file may be at most 1 MiB.`);
  const text = decodeText(path, bytes);
  try {
    const content: unknown = JSON.parse(text);
    if (!isObject<Record<string, unknown>>(content)) throw new ValidationError('expected {id, schema, uiSchema}');
    const form = readEntry(FORMS, { uiSchema: content.uischema, ...content });
    await inspect(form, path);
    return form;
  } catch (error) {
    if (error instanceof SyntaxError) throw new ValidationError(`${path}: not valid JSON: ${error.message}`);
    throw error instanceof ValidationError ? new ValidationError(`${path}: ${error.message}`) : error;
  }
}

function filesNamed({ files }: PluginPackage, name: string): [path: string, bytes: Uint8Array][] {
  const path = name.replace(/^\.\//, '').replace(/\/(\*(\.json)?)?$/, '');
  for (const candidate of [path, `metadata/${path}`, `${FOLDER}/${path}`, `${FOLDER}/${path}.json`]) {
    const bytes = files.get(candidate);
    if (bytes) return [[candidate, bytes]];
  }
  return filesIn(files, path, JSON_FILE);
}
