import { z } from 'zod';
import type { CustomField } from '../../api/v1/index.js';
import { locale } from '../http/index.js';
import { CUSTOM_FIELD_TYPES, DEFAULT_SCALE, readFieldValue, show } from './custom-field-values.js';
import { entityName, optionalProse, prose, required, yesOrNo } from './values.js';

const TYPE_SYNONYMS: Readonly<Record<string, string>> = {
  text: 'string',
  int: 'integer',
  long: 'integer',
  number: 'decimal',
  money: 'decimal',
  quantity: 'decimal',
  bool: 'boolean',
  select: 'enum',
  ref: 'reference',
};

type Mapping = Readonly<Record<string, unknown>>;

const isMapping = (value: unknown): value is Mapping =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const count = (min: number, max: number) => {
  const rule = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number(rule).int(rule).min(min, rule).max(max, rule).optional();
};

const standardEntry = z.object({
  entity: entityName,
  key: required
    .regex(/^\p{L}[\p{L}\p{N}_-]{0,99}$/u, 'must start with a letter and be up to 100 letters, digits, _ and -')
    .refine((key) => !(key in Object.prototype), 'is a reserved word'),
  type: z.enum(CUSTOM_FIELD_TYPES, `must be one of ${CUSTOM_FIELD_TYPES.join(', ')}`),
  required: yesOrNo.default(false),
  labels: z.record(
    z.string().refine((tag) => locale().accepts(tag)),
    prose,
    'must map language tags, such as de or zh-CN, to text',
  ),
  description: optionalProse,
  default: z.union([z.string(), z.number(), z.boolean()], 'must be a value of the field').optional(),
  maxLength: count(1, 100_000),
  precision: count(1, 60),
  scale: count(0, 30),
  allowedValues: z.array(prose, 'must be a list').max(1000, 'may have at most 1000 values').optional(),
  references: entityName.optional(),
});

/** A custom field, however its author spelled it. */
export const customFieldEntry: z.ZodType<CustomField> = z.preprocess(
  respell,
  standardEntry.transform((field, context) => {
    const refuse = (key: keyof CustomField, message: string) => {
      context.issues.push({ code: 'custom', path: [key], message, input: field });
      return z.NEVER;
    };
    const { type, allowedValues, references, precision = Infinity, scale = DEFAULT_SCALE } = field;
    if (type === 'enum' && !allowedValues?.length) return refuse('allowedValues', 'an enum needs at least one value');
    if (type === 'reference' && !references) return refuse('references', 'must name the entity that it refers to');
    if (type === 'decimal' && scale > precision) return refuse('scale', 'must be given, and be at most the precision');
    if (field.default === undefined) return field;
    const reading = readFieldValue(field, field.default);
    if (reading.problem) return refuse('default', `'${show(field.default)}' is not a value of this ${type} field`);
    return { ...field, default: reading.value };
  }),
);

function respell(entry: unknown): unknown {
  if (!isMapping(entry)) return entry;
  const detail = isMapping(entry.type) ? entry.type : { kind: entry.type };
  const option = (...names: string[]) =>
    names.map((name) => detail[name] ?? entry[name]).find((value) => value !== undefined && value !== null);
  const typeName = String(detail.kind ?? detail.type ?? detail.name).toLowerCase();
  const values = option('allowedValues', 'values', 'options', 'enum');
  // Beside `entity`, `targetEntity` can only mean what a reference points at.
  const secondEntity = detail.targetEntity ?? detail.entity ?? (entry.entity ? entry.targetEntity : undefined);
  return {
    entity: entry.entity ?? entry.targetEntity,
    key: entry.key ?? entry.name,
    type: TYPE_SYNONYMS[typeName] ?? typeName,
    required: option('required'),
    labels: labelsOf([entry.label, entry.labelTranslations, entry.labels]),
    description: entry.description,
    default: option('default', 'defaultValue'),
    maxLength: option('maxLength', 'max_length', 'length'),
    precision: option('precision'),
    scale: option('scale'),
    allowedValues: Array.isArray(values)
      ? values.map((item: unknown) => (isMapping(item) ? item.value : item))
      : values,
    references: option('references', 'target', 'referencedEntity') ?? secondEntity ?? undefined,
  };
}

function labelsOf(sources: readonly unknown[]): Mapping {
  const labels = sources.flatMap((source) => Object.entries(isMapping(source) ? source : { en: source }));
  return Object.fromEntries(
    labels
      .filter(([, label]) => label !== undefined && label !== null)
      .map(([tag, label]) => [String(locale().convert?.(tag.replaceAll('_', '-'))), label]),
  );
}
