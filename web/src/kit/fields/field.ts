import type { Query, Row } from '../../api/client.js';
import { fieldLabel } from '../../i18n/labels.js';
import type { Schema } from '../../metadata/schema.js';

export type FieldKind =
  | 'text'
  | 'longText'
  | 'password'
  | 'integer'
  | 'decimal'
  | 'money'
  | 'percent'
  | 'size'
  | 'boolean'
  | 'day'
  | 'instant'
  | 'choice'
  | 'status'
  | 'reference'
  | 'country'
  | 'currency'
  | 'language'
  | 'timeZone'
  | 'list'
  | 'json';

export interface Reference {
  readonly entity: string;
  readonly by: 'code' | 'id';
  /** Narrows what a picker offers. */
  readonly filter?: Query;
}

/** What a column, a filter, a fact and a form's control all need to know of a value. */
export interface Field {
  /** Its path in the record, such as `name` or `ext.colour`. */
  readonly name: string;
  /** `text` if left out. */
  readonly kind?: FieldKind;
  /** The message `field.<name>` if left out. */
  readonly label?: string;
  /** Of a choice, a status or a list. */
  readonly values?: readonly string[];
  readonly valueLabels?: Readonly<Record<string, string | undefined>>;
  readonly reference?: Reference;
}

/** The API names a reference after its entity. */
const REFERENCES = Object.entries({
  Account: /^accountCode$/,
  Item: /^itemCode$|ItemCode$/,
  Location: /^locationCode$|LocationCode$/,
  Partner: /^partnerCode$/,
  PaymentTerms: /^paymentTermsCode$/,
  Routing: /^routingCode$/,
  SalesOrder: /^salesOrderCode$|SalesOrderCode$/,
  TaxRate: /^taxRateCode$/,
  Uom: /^uomCode$|UomCode$/,
});

const KINDS_BY_NAME = new Map<string, FieldKind>([
  ['countryCode', 'country'],
  ['currencyCode', 'currency'],
  ['locale', 'language'],
  ['timeZone', 'timeZone'],
  ['password', 'password'],
  ['status', 'status'],
]);

const KINDS_BY_FORMAT = new Map<unknown, FieldKind>([
  ['date', 'day'],
  ['date-time', 'instant'],
  ['password', 'password'],
]);

const LONG_TEXT = 1000;
const MONEY = /(price|amount|total|cost|value|balance|debit|credit|limit)$/i;

export const isNumeric = ({ kind = 'text' }: Field) =>
  ['integer', 'decimal', 'money', 'percent', 'size'].includes(kind);

export const labelOf = ({ name, label }: Field) => label ?? fieldLabel(name);

export function valueAt(record: unknown, path: string): unknown {
  return path.split('.').reduce((inner, step) => (inner as Row | null | undefined)?.[step], record);
}

/** @param scope The entity or form that the field belongs to. */
export function describeField(path: string, schema: Schema, scope?: string): Field {
  const name = path.slice(path.lastIndexOf('.') + 1);
  const choices = choicesOf(schema.items ?? schema);
  const reference = referenceOf(name, schema);
  const kind = reference ? 'reference' : kindOf(name, schema);
  return { name: path, label: fieldLabel(name, scope, schema.title), kind, reference, ...choices };
}

/** An object's fields, with those of inner objects, such as `ext`, in their place. */
export function describeFields(schema: Schema, scope?: string, prefix = ''): Field[] {
  return Object.entries(schema.properties ?? {}).flatMap(([name, inner]) =>
    inner.properties ? describeFields(inner, scope, `${prefix}${name}.`) : describeField(prefix + name, inner, scope),
  );
}

/** The fixed values of a schema, with the types that they have there. */
export function constantsOf({ enum: values, oneOf }: Schema): readonly unknown[] | undefined {
  const constants = oneOf?.every((choice) => 'const' in choice) ? oneOf.map((choice) => choice.const) : undefined;
  return (values ?? constants)?.filter((value) => value !== null);
}

function choicesOf(schema: Schema): Pick<Field, 'values' | 'valueLabels'> {
  const titles = schema.oneOf?.map((choice) => [String(choice.const), choice.title] as const);
  return { values: constantsOf(schema)?.map(String), valueLabels: titles && Object.fromEntries(titles) };
}

function referenceOf(name: string, schema: Schema): Reference | undefined {
  if (schema['x-references']) return { entity: schema['x-references'], by: 'id' };
  const entity = constantsOf(schema) ? undefined : REFERENCES.find(([, names]) => names.test(name))?.[0];
  return entity === undefined ? undefined : { entity, by: 'code', filter: schema['x-filter'] };
}

function kindOf(name: string, schema: Schema): FieldKind {
  const types = [schema.type].flat();
  const format = schema.format ?? schema.anyOf?.[0]?.format;
  if (constantsOf(schema)) return /^status$|Status$|^state$/.test(name) ? 'status' : 'choice';
  if (types.includes('array')) return [schema.items?.type].flat().includes('string') ? 'list' : 'json';
  if (types.includes('object')) return 'json';
  if (types.includes('number') || format === 'decimal') {
    return /percent$/i.test(name) ? 'percent' : MONEY.test(name) ? 'money' : 'decimal';
  }
  if (types.includes('integer')) return 'integer';
  if (types.includes('boolean')) return 'boolean';
  const isLong = (schema.maxLength ?? 0) >= LONG_TEXT || name === 'street';
  return KINDS_BY_FORMAT.get(format) ?? KINDS_BY_NAME.get(name) ?? (isLong ? 'longText' : 'text');
}
