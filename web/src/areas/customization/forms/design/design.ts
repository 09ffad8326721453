import { describeField, type Field } from '../../../../kit/fields/field.js';
import { controlOf, defaultLayout } from '../../../../kit/form/default-layout.js';
import type { Schema } from '../../../../metadata/schema.js';
import { elementsOf, type Element } from './layout-tree.js';

const EXT = controlOf('ext').scope;

/** A form as it is stored. */
export interface Design {
  readonly title?: string;
  readonly entity?: string;
  readonly schema: Schema;
  readonly uiSchema?: Element;
}

/** A field that a control can show. */
export interface Source {
  readonly key: string;
  readonly scope: string;
  readonly isCustom: boolean;
  readonly schema: Schema;
  readonly field: Field;
}

export function sourcesOf({ properties = {} }: Schema, messageScope?: string): Source[] {
  const { ext, ...own } = properties;
  const sourceOf =
    (within: string) =>
    ([key, schema]: [string, Schema]): Source => {
      const isCustom = within === EXT;
      const field = describeField(isCustom ? `ext.${key}` : key, schema, messageScope);
      return { key, scope: controlOf(key, within).scope, isCustom, schema, field };
    };
  return [...Object.entries(own).map(sourceOf('#')), ...Object.entries(ext?.properties ?? {}).map(sourceOf(EXT))];
}

export function scopesOf(layout: Element): string[] {
  return elementsOf(layout).flatMap(({ element }) => element.scope ?? []);
}

/** What the generic screen draws, as groups that can be changed. */
export function genericLayout(schema: Schema): Element {
  const layout = defaultLayout(schema, 'Address') as Element;
  const custom = Object.keys(schema.properties?.ext?.properties ?? {}).map((key) => controlOf(key, EXT) as Element);
  const elements = (layout.options?.grid ? [layout] : (layout.elements ?? [])).map((element): Element => {
    const group = { type: 'Group', options: { grid: true } };
    if (element.scope === EXT) return { ...group, label: 'Custom fields', i18n: 'field.ext', elements: custom };
    if (!element.elements) return element;
    return { ...element, ...group, i18n: element.label ? 'form.address' : undefined };
  });
  return { type: 'VerticalLayout', elements };
}

export function isRequired(schema: Schema, { key, isCustom }: Source): boolean {
  return (isCustom ? schema.properties?.ext : schema)?.required?.includes(key) ?? false;
}

export function toggleRequired(schema: Schema, source: Source): Schema {
  const { key, isCustom } = source;
  const toggled = ({ required = [], ...rest }: Schema = {}): Schema => ({
    ...rest,
    required: required.includes(key) ? required.filter((name) => name !== key) : [...required, key],
  });
  return isCustom ? withField(schema, 'ext', toggled(schema.properties?.ext)) : toggled(schema);
}

export function withField(schema: Schema, key: string, field: Schema): Schema {
  return { ...schema, properties: { ...schema.properties, [key]: field } };
}

/** Why a JSON value cannot be a design: the path of the first part that is of the wrong kind. */
export function findMisshapen(given: unknown): string | undefined {
  if (!isObject(given) || !isObject(given.schema)) return 'schema';
  const { properties = {}, required = [] } = given.schema;
  if (!isObject(properties) || !Object.values(properties).every(isObject)) return 'schema.properties';
  if (!Array.isArray(required)) return 'schema.required';
  if (!isObject(given.uiSchema) || !given.uiSchema.elements) return 'uiSchema.elements';
  return findMisshapenElement(given.uiSchema, 'uiSchema');
}

function findMisshapenElement(given: unknown, path: string): string | undefined {
  if (!isObject(given) || typeof given.type !== 'string') return `${path}.type`;
  const { type, scope, text = '', elements = [] } = given;
  if (type === 'Control' && typeof scope !== 'string') return `${path}.scope`;
  if (typeof text !== 'string') return `${path}.text`;
  if (!Array.isArray(elements)) return `${path}.elements`;
  return elements.map((inner, index) => findMisshapenElement(inner, `${path}.elements[${index}]`)).find(Boolean);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
