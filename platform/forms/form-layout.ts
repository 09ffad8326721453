import { isObject } from 'class-validator';
import type { CustomField, FieldProblem, FormDefinition } from '../../api/v1/index.js';
import { extSchema, show } from '../metadata/custom-field-values.js';
import type { SchemaNode } from '../json-schema/subschemas.js';

const EXT_SCOPE = '#/properties/ext';

const nodeOf = (value: unknown): SchemaNode => (isObject<SchemaNode>(value) ? value : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const ownExtOf = ({ schema }: FormDefinition) => nodeOf(nodeOf(schema.properties).ext);

/** Of the entity's custom fields, those that the form names in its schema or UI schema; all, if it names none. */
export function fieldsShown(form: FormDefinition, fields: readonly CustomField[]): CustomField[] {
  const scopes = scopesOf(form.uiSchema);
  const named = fields.filter(
    ({ key }) => scopes.includes(`${EXT_SCOPE}/properties/${key}`) || key in nodeOf(ownExtOf(form).properties),
  );
  const namesAny = 'properties' in ownExtOf(form) || scopes.some((scope) => scope.startsWith(`${EXT_SCOPE}/`));
  return namesAny && !scopes.includes(EXT_SCOPE) ? named : [...fields];
}

/** The form as a client renders it: `ext` has the custom fields' schemas, under what the form itself says of them. */
export function withFields<Form extends FormDefinition>(
  form: Form,
  fields: readonly CustomField[],
  locale: string,
): Form {
  if (form.entity === undefined) return form;
  const declared = extSchema(fields, locale);
  const own = ownExtOf(form);
  const ownProperties = nodeOf(own.properties);
  const merged = Object.entries(declared.properties).map(
    ([key, schema]) => [key, { ...schema, ...nodeOf(ownProperties[key]) }] as const,
  );
  const ext = {
    ...own,
    type: 'object',
    properties: { ...ownProperties, ...Object.fromEntries(merged) },
    required: [...new Set([...declared.required, ...listOf(own.required)])],
  };
  const required = [...new Set([...listOf(form.schema.required), ...(ext.required.length > 0 ? ['ext'] : [])])];
  return { ...form, schema: { ...form.schema, properties: { ...nodeOf(form.schema.properties), ext }, required } };
}

/** The controls of the UI schema that point at nothing in the schema. */
export function findStrayControls({ schema, uiSchema }: FormDefinition): FieldProblem[] {
  return scopesOf(uiSchema)
    .filter((scope) => !leadsSomewhere(schema, scope))
    .map((scope) => ({
      field: 'uiSchema',
      message: `the scope '${show(scope)}' is neither in the schema nor a custom field of the form's entity`,
    }));
}

// Scopes inside a control's options are relative to that control's list, and are left alone.
function scopesOf(element: unknown): string[] {
  const { scope, elements } = nodeOf(element);
  return [...(typeof scope === 'string' ? [scope] : []), ...listOf(elements).flatMap(scopesOf)];
}

function leadsSomewhere(schema: SchemaNode, scope: string): boolean {
  const [start, ...steps] = scope.replace(/\/$/, '').split('/');
  let node: unknown = schema;
  for (const step of steps.map((escaped) => escaped.replaceAll('~1', '/').replaceAll('~0', '~'))) {
    if (typeof node !== 'object' || node === null) return false;
    const parent = node;
    // A renderer also looks through these keywords, so what lies behind them is given the benefit of the doubt.
    if (['$ref', 'allOf', 'anyOf', 'oneOf', 'if'].some((keyword) => keyword in parent)) return true;
    node = Object.hasOwn(node, step) ? Reflect.get(node, step) : undefined;
  }
  return start === '#' && node !== undefined;
}
