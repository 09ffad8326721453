import 'reflect-metadata';
import { withFields } from '../../../platform/forms/form-layout.js';
import { compileSchema } from '../../../platform/json-schema/compile-schema.js';
import { FOR_FORM } from '../../../platform/json-schema/schema-use.js';
import { MetadataRegistry } from '../../../platform/metadata/metadata-registry.js';
import type { PluginPackage } from '../../../platform/plugins/package/load-package.js';
import { readForms } from '../../../platform/plugins/package/read-forms.js';

/** Throws at the first form that cannot be read, has a wrong schema, or repeats an id. */
export async function checkForms(plugin: PluginPackage): Promise<void> {
  const declared = await readForms(plugin, (form) => void compileSchema(withFields(form, [], 'en').schema, FOR_FORM));
  new MetadataRegistry().declare({ owner: `plugin:${plugin.manifest.id}`, name: 'forms' }, declared);
}
