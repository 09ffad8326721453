import type { UISchemaElement } from '@jsonforms/core';
import i18next from 'i18next';
import { refuseFields } from '../api/api-error.js';
import type { Row } from '../api/client.js';
import { messageAmong } from '../i18n/labels.js';
import { bodyOf } from '../kit/form/form-data.js';
import { controlOf, gridOf } from '../kit/form/default-layout.js';
import { mapProperties, omitFields, plainSchema, type Schema } from '../metadata/schema.js';
import type { Resource } from './resource.js';

/** Shown elsewhere on a screen, or not at all. */
export const BOOKKEEPING = ['id', 'version', 'createdAt', 'updatedAt', 'archived', 'actions', 'logoSha256'];

/** The API's descriptions are in English, and for programmers. */
export function withoutDescriptions({ description, items, properties, ...rest }: Schema): Schema {
  return {
    ...rest,
    ...(items && { items: withoutDescriptions(items) }),
    ...(properties && { properties: mapProperties(properties, withoutDescriptions) }),
  };
}

/**
 * What a create or a change takes: the route's body, or else the form's fields, with the custom fields.
 * The message `hint.<entity>.<field>` stands below a field that its form does not describe.
 */
export function writableSchema({ form, schema, entity }: Resource, body: Schema): Schema {
  const declared = form ? plainSchema(form.schema) : {};
  const taken = body.properties ? withoutDescriptions(body) : declared;
  const own = mapProperties(taken.properties, (field, name) => ({
    description: messageAmong(`hint.${entity?.name}.${name}`),
    ...(declared.properties?.[name] ?? field),
    nullable: body.properties ? field.nullable : !declared.required?.includes(name),
  }));
  const ext = schema.properties?.ext;
  const required = [...(taken.required ?? []), ...(declared.required ?? [])];
  const { properties } = omitFields({ properties: own }, ['ext', 'version']);
  return { type: 'object', properties: { ...properties, ...(ext && { ext }) }, required };
}

/** Every field of a stored record. Those that a change does not take are only shown. */
export function storedSchema({ schema }: Resource, writable: Schema): Schema {
  const shown = mapProperties(omitFields(schema, [...BOOKKEEPING, 'status']).properties, (field) => ({
    ...field,
    readOnly: true,
  }));
  const isRequired = (name: string) => {
    const field = writable.properties?.[name];
    return schema.required?.includes(name) && field && !field.nullable;
  };
  const required = [...(writable.required ?? []), ...Object.keys(shown).filter(isRequired)];
  return { type: 'object', properties: { ...shown, ...writable.properties }, required };
}

/** The form's layout, followed by the custom fields that it does not place. */
export function layoutOf({ form, schema }: Resource): UISchemaElement | undefined {
  if (!form?.uiSchema) return undefined;
  const text = JSON.stringify(form.uiSchema);
  const { scope: ext } = controlOf('ext');
  const isPlaced = (key: string) =>
    [ext, controlOf(key, ext).scope].some((scope) => text.includes(JSON.stringify(scope)));
  const others = Object.keys(schema.properties?.ext?.properties ?? {}).filter((key) => !isPlaced(key));
  const rest = others.length > 0 ? [{ ...gridOf(others, ext), label: i18next.t('field.ext') }] : [];
  return { type: 'VerticalLayout', elements: [form.uiSchema as unknown as UISchemaElement, ...rest] };
}

/** The body of a `PATCH`. A plug-in may pass over a `null` for a field that cannot be cleared, so that is refused here. */
export function patchOf({ properties = {} }: Schema, changes: Row): Row {
  const changed = Object.entries(properties).filter(([name]) => name in changes);
  const emptied = changed.filter(([name, schema]) => changes[name] === null && !schema.nullable);
  refuseFields(Object.fromEntries(emptied.map(([name]) => [name, i18next.t('form.required')])));
  return Object.fromEntries(
    changed.map(([name, schema]) => [name, name === 'ext' ? changes.ext : bodyOf(schema, changes[name])]),
  );
}
