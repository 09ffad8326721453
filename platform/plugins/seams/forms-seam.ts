import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { FORMS } from '../../forms/form-section.js';
import { FormService } from '../../forms/form-service.js';
import { MetadataRegistry } from '../../metadata/metadata-registry.js';
import { readForms } from '../package/read-forms.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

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
    const declarations = await readForms(plugin, async (form, path) => {
      // Only a warning: the control may be for a custom field that is declared later.
      for (const { message } of await this.forms.inspect(form)) plugin.log.warn(`${path}: ${message}`);
    });
    plugin.own(this.registry.declare(source, declarations));
    return {
      'forms.find': databaseCall(byId, async ({ id }) => (await this.forms.find(id)) ?? null),
      'forms.validate': databaseCall(submitted, ({ id, submission }) => this.forms.validate(id, submission)),
    };
  }
}
