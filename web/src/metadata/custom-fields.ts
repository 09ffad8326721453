import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client.js';
import { inLanguage } from '../i18n/labels.js';
import { useMetadata } from './metadata.js';
import { omitFields, type Schema } from './schema.js';

export type CustomField = Schemas['DeclaredField'];

const USUAL_LENGTH = 2000;

const TYPES: Record<CustomField['type'], (field: CustomField) => Schema> = {
  string: ({ maxLength }) => ({ type: 'string', maxLength: maxLength === USUAL_LENGTH ? undefined : maxLength }),
  integer: () => ({ type: 'integer' }),
  decimal: () => ({ type: 'string', format: 'decimal' }),
  boolean: () => ({ type: 'boolean' }),
  date: () => ({ type: 'string', format: 'date' }),
  enum: ({ allowedValues }) => ({ type: 'string', enum: allowedValues }),
  reference: ({ references }) => ({ type: 'string', 'x-references': references }),
};

/** The schema with the entity's custom fields as its `ext`, titled in the user's language. */
export function useWithCustomFields(schema: Schema, entity: string | undefined): Schema {
  const { customFields } = useMetadata();
  const { language } = useTranslation().i18n;
  return useMemo(() => {
    const fields = customFields.filter((field) => field.entity === entity);
    if (fields.length === 0) return omitFields(schema, ['ext']);
    const ext: Schema = {
      type: 'object',
      properties: Object.fromEntries(fields.map((field) => [field.key, schemaOf(field, language)])),
      required: fields.filter(({ required }) => required).map(({ key }) => key),
    };
    return { ...schema, properties: { ...schema.properties, ext } };
  }, [schema, entity, customFields, language]);
}

export function schemaOf(field: CustomField, language: string): Schema {
  const { type, labels, owner } = field;
  // A description has no translations, and a shipped one is in English.
  const description = owner === 'user' || language === 'en' ? field.description : undefined;
  return { ...TYPES[type](field), title: inLanguage(labels, language), description, default: field.default };
}
