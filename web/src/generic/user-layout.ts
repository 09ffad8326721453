import i18next from 'i18next';
import { refuseFields } from '../api/api-error.js';
import type { Row } from '../api/client.js';
import { describeFields, valueAt } from '../kit/fields/field.js';
import { isSame } from '../kit/form/form-data.js';
import type { Schema } from '../metadata/schema.js';

export interface Form {
  readonly schema: Schema;
  readonly uiSchema?: object;
  readonly owner?: string;
}

/** A layout only names its entity's fields, with `{}`. Their types stay the API's, and so follow an upgrade. */
export function withoutBareFields(form: Form): Form {
  const described = Object.entries(form.schema.properties ?? {}).filter(([, field]) => Object.keys(field).length > 0);
  return { ...form, schema: { ...form.schema, properties: Object.fromEntries(described) } };
}

/** A form can require a custom field that its declaration leaves optional. */
export function withCustomFieldsRequired(schema: Schema, form: Schema | undefined): Schema {
  const ext = schema.properties?.ext;
  const further = form?.properties?.ext?.required;
  if (!ext || !further) return schema;
  return {
    ...schema,
    properties: { ...schema.properties, ext: { ...ext, required: [...(ext.required ?? []), ...further] } },
  };
}

/** The routes of a record know nothing of its layout, so what a user's layout requires is checked here. */
export function refuseMissing(form: Form | undefined, writable: Schema, data: Row): void {
  if (form?.owner !== 'user') return;
  const { required = [], properties } = form.schema;
  const paths = [...required, ...(properties?.ext?.required ?? []).map((key) => `ext.${key}`)];
  const inputs = describeFields(writable).filter(({ name, kind }) => paths.includes(name) && kind !== 'boolean');
  const missing = inputs.filter(({ name }) => isSame(valueAt(data, name), undefined));
  refuseFields(Object.fromEntries(missing.map(({ name }) => [name, i18next.t('form.required')])));
}
