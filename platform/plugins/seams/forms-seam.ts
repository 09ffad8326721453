import { Injectable } from '@nestjs/common';
import { isObject } from 'class-validator';
import { z } from 'zod';
import { ValidationError, type FormDefinition } from '../../../api/v1/index.js';
import { readEntry } from '../../entities/definitions.js';
import { FORMS } from '../../forms/form-section.js';
import { FormService } from '../../forms/form-service.js';
import { MetadataRegistry } from '../../metadata/metadata-registry.js';
import type { Declaration } from '../../metadata/read-metadata-file.js';
import { decodeText, filesIn } from '../package/package-files.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const FOLDER = 'metadata/forms';
const JSON_FILE = /\.json$/i;
const MAX_FORMS = 200;
const MAX_FILE_BYTES = 1024 * 1024;

const byId = z.object({ id: z.string().max(100) });
const submitted = byId.extend({ submission: z.unknown().optional() });

@Injectable()
export class FormsSeam implements Seam {
  constructor(
    private readonly forms: FormService,
    private readonly registry: MetadataRegistry,
  ) {}

  async open(plugin: SeamPlugin): Promise<HostCalls> {
    const source = { owner: plugin.owner, name: FORMS.name, isVisible: plugin.isVisible };
    plugin.own(this.registry.declare(source, await this.readForms(plugin)));
    return {
      'forms.find': databaseCall(byId, async ({ id }) => (await this.forms.find(id)) ?? null),
      'forms.validate': databaseCall(submitted, ({ id, submission }) => this.forms.validate(id, submission)),
    };
  }

  /** Those in the usual folder, and those that the manifest lists: by path, by folder, or by id. */
  private async readForms(plugin: SeamPlugin): Promise<Declaration[]> {
    const listed = plugin.manifest.metadata?.forms ?? [];
    const files = new Map([FOLDER, ...listed].flatMap((name) => filesNamed(plugin, name)));
    if (files.size > MAX_FORMS) throw new RangeError(`A plug-in can have at most ${MAX_FORMS} forms.`);
    const declarations = [];
    for (const [place, bytes] of files) {
      declarations.push({ section: FORMS, place, entry: await this.readForm(plugin, place, bytes) });
    }
    const ids = declarations.map(({ entry }) => entry.id);
    const missing = listed.find((name) => !ids.includes(name) && filesNamed(plugin, name).length === 0);
    if (missing)
      throw new Error(`plugin.yml: metadata.forms lists '${missing}', which is no file or form of the package.`);
    return declarations;
  }

  private async readForm({ log }: SeamPlugin, path: string, bytes: Uint8Array): Promise<FormDefinition> {
    if (bytes.length > MAX_FILE_BYTES) throw new RangeError(`${path}: a form's file may be at most 1 MiB.`);
    const text = decodeText(path, bytes);
    try {
      const content: unknown = JSON.parse(text);
      if (!isObject<Record<string, unknown>>(content)) throw new ValidationError('expected {id, schema, uiSchema}');
      const form = readEntry(FORMS, { uiSchema: content.uischema, ...content });
      // Only a warning: the control may be for a custom field that is declared later.
      for (const { message } of await this.forms.inspect(form)) log.warn(`${path}: ${message}`);
      return form;
    } catch (error) {
      if (error instanceof SyntaxError) throw new ValidationError(`${path}: not valid JSON: ${error.message}`);
      throw error instanceof ValidationError ? new ValidationError(`${path}: ${error.message}`) : error;
    }
  }
}

function filesNamed({ files }: SeamPlugin, name: string): [path: string, bytes: Uint8Array][] {
  const path = name.replace(/^\.\//, '').replace(/\/(\*(\.json)?)?$/, '');
  for (const candidate of [path, `metadata/${path}`, `${FOLDER}/${path}`, `${FOLDER}/${path}.json`]) {
    const bytes = files.get(candidate);
    if (bytes) return [[candidate, bytes]];
  }
  return filesIn(files, path, JSON_FILE);
}
