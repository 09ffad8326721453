/** The part of JSON Schema that screens are drawn from. */
export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly title?: string;
  readonly description?: string;
  readonly format?: string;
  readonly pattern?: string;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly default?: unknown;
  readonly readOnly?: boolean;
  /** Stands for the "or null" that `plainSchema` has taken out. */
  readonly nullable?: boolean;
  readonly maxLength?: number;
  readonly maxItems?: number;
  readonly minItems?: number;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  /** The entity whose record the value names by its id. */
  readonly 'x-references'?: string;
  /** Narrows the records that its picker offers, as the parameters of their list. */
  readonly 'x-filter'?: Readonly<Record<string, string | readonly string[]>>;
}

const MAX_DEPTH = 12;

/**
 * The schema with each `$ref` replaced by what it points at in `root`, and with "or null" left out. A reference inside
 * its own target is not followed again.
 */
export function plainSchema(schema: Schema, root: object = schema, followed: readonly string[] = []): Schema {
  const { $ref, ...rest } = schema;
  if ($ref) {
    if (followed.includes($ref) || followed.length > MAX_DEPTH) return { type: 'object' };
    return plainSchema({ ...resolve($ref, root), ...rest }, root, [...followed, $ref]);
  }
  const { anyOf, items, properties, ...own } = rest;
  const plain = (inner: Schema) => plainSchema(inner, root, followed);
  const choices = anyOf?.filter(({ type }) => type !== 'null');
  if (choices?.length === 1) return plain({ ...choices[0], ...own, nullable: anyOf?.length !== 1 });
  return {
    ...own,
    ...(choices && { anyOf: choices }),
    ...(items && { items: plain(items) }),
    ...(properties && { properties: mapProperties(properties, plain) }),
  };
}

export function mapProperties(properties: Schema['properties'] = {}, change: (schema: Schema, name: string) => Schema) {
  return Object.fromEntries(Object.entries(properties).map(([name, schema]) => [name, change(schema, name)]));
}

/** An object's schema with only these fields, in this order. */
export function pickFields(schema: Schema, names: readonly string[]): Schema {
  const entries = names.flatMap((name) =>
    schema.properties?.[name] ? [[name, schema.properties[name]] as const] : [],
  );
  return {
    ...schema,
    properties: Object.fromEntries(entries),
    required: schema.required?.filter((name) => names.includes(name)),
  };
}

export function omitFields(schema: Schema, names: readonly string[]): Schema {
  return pickFields(
    schema,
    Object.keys(schema.properties ?? {}).filter((name) => !names.includes(name)),
  );
}

/** A guess, for the answers of a plug-in that has no form for them. */
export function schemaOfValue(value: unknown): Schema {
  if (Array.isArray(value)) return { type: 'array', items: schemaOfValue(value[0]) };
  if (typeof value === 'number' || typeof value === 'boolean') return { type: typeof value };
  if (typeof value === 'object' && value !== null) {
    const entries = Object.entries(value).map(([name, inner]) => [name, schemaOfValue(inner)] as const);
    return { type: 'object', properties: Object.fromEntries(entries) };
  }
  const text = String(value);
  if (/^\d{4}-\d\d-\d\d(T\d\d:|$)/.test(text))
    return { type: 'string', format: text.includes('T') ? 'date-time' : 'date' };
  return { type: 'string', format: /^-?\d+\.\d+$/.test(text) ? 'decimal' : undefined };
}

function resolve(reference: string, root: object): Schema {
  const steps = reference
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  return steps.reduce<object>((inner, step) => Reflect.get(inner, step) ?? {}, root);
}
