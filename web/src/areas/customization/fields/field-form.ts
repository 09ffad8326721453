import i18next from 'i18next';
import { valueLabel } from '../../../i18n/labels.js';
import { LANGUAGES } from '../../../i18n/language.js';
import { controlOf } from '../../../kit/form/default-layout.js';
import type { CustomField } from '../../../metadata/custom-fields.js';
import type { Entity } from '../../../metadata/entities.js';
import type { Schema } from '../../../metadata/schema.js';
import { choiceOf } from '../definitions.js';

type FieldType = CustomField['type'];

/** Each type has an input of its own for the default, since a date is typed differently from a number. */
export type FieldData = Partial<Omit<CustomField, 'labels'>> & {
  readonly type: FieldType;
  readonly labels?: Readonly<Record<string, string | undefined>>;
} & { readonly [Type in FieldType as `default_${Type}`]?: CustomField['default'] };

const TEXT = { type: 'string' };
const WHOLE = { type: 'integer' };

const TYPES: Record<FieldType, { settings: readonly (keyof FieldData)[]; default?: Schema }> = {
  string: { settings: ['maxLength'], default: TEXT },
  integer: { settings: [], default: WHOLE },
  decimal: { settings: ['precision', 'scale'], default: { ...TEXT, format: 'decimal' } },
  boolean: { settings: [], default: { type: 'boolean' } },
  date: { settings: [], default: { ...TEXT, format: 'date' } },
  enum: { settings: ['allowedValues'], default: TEXT },
  reference: { settings: ['references'] },
};

export const typeLabel = (type: string) => valueLabel(type, 'fieldType');

interface FieldFormOptions {
  /** The entities to which it can be added, if there is a choice. */
  readonly targets?: readonly Entity[];
  /** Those that it can refer to. */
  readonly entities: readonly Entity[];
  readonly stored?: CustomField;
}

export function fieldForm({ targets, entities, stored }: FieldFormOptions) {
  const { t } = i18next;
  const defaults = Object.entries(TYPES).flatMap(([type, { default: schema }]) =>
    schema ? [[`default_${type}`, { ...schema, title: t('field.CustomField.default') }]] : [],
  );
  const labels = Object.entries(LANGUAGES).map(([tag, language]) => [
    tag,
    { ...TEXT, title: t('custom.label-in', { language }) },
  ]);
  const properties: Record<string, Schema> = {
    ...(targets && { entity: choiceOf(targets) }),
    labels: { type: 'object', properties: Object.fromEntries(labels) },
    key: stored ? { ...TEXT, readOnly: true } : { ...TEXT, description: t('custom.key.hint') },
    type: {
      ...TEXT,
      default: 'string',
      oneOf: Object.keys(TYPES).map((type) => ({ const: type, title: typeLabel(type) })),
    },
    maxLength: WHOLE,
    precision: WHOLE,
    scale: WHOLE,
    allowedValues: { type: 'array', items: TEXT, description: t('custom.values.hint') },
    references: choiceOf(entities.filter(({ path }) => path)),
    description: TEXT,
    required: { type: 'boolean' },
    ...Object.fromEntries(defaults),
  };
  const required = ['entity', 'type', 'allowedValues', 'references'];
  return { schema: { type: 'object', properties, required }, uiSchema: layout() };
}

function layout() {
  const row = (elements: object[]) => ({ type: 'HorizontalLayout', elements });
  const ofTypes = Object.entries(TYPES).map(([type, { settings }]) => ({
    ...row([...settings, `default_${type}`].map((name) => controlOf(name))),
    rule: { effect: 'SHOW', condition: { scope: controlOf('type').scope, schema: { const: type } } },
  }));
  const elements = [
    controlOf('entity'),
    row(Object.keys(LANGUAGES).map((tag) => controlOf(tag, controlOf('labels').scope))),
    row([controlOf('type'), controlOf('key')]),
    ...ofTypes,
    controlOf('description'),
    controlOf('required'),
  ];
  return { type: 'VerticalLayout', elements };
}

export function dataOf(field: CustomField): FieldData {
  return { ...field, labels: field.labels as FieldData['labels'], [`default_${field.type}`]: field.default };
}

/** Leaves out what was typed for another type than the one that was chosen in the end. */
export function settingsOf(data: FieldData) {
  const { type, required = false, description } = data;
  return {
    ...Object.fromEntries(TYPES[type].settings.map((name) => [name, data[name]])),
    type,
    required,
    description,
    labels: Object.fromEntries(Object.entries(data.labels ?? {}).filter(([, label]) => label?.trim())),
    default: data[`default_${type}`],
  };
}
