import { z } from 'zod';
import type { CustomField } from '../../api/v1/index.js';
import { customFieldEntry } from './custom-field-entry.js';
import { blankAsAbsent, entityName, optionalProse, prose, required, yesOrNo } from './values.js';

/** A kind of entry. Those named in `SECTIONS` are the top-level lists of a metadata file, and are public. */
export interface Section<Entry extends object = object> {
  /** Its key in the files and in `_meta/metadata`. */
  readonly name: string;
  /** What errors call one entry. */
  readonly noun: string;
  readonly schema: z.ZodType<Entry>;
  /** No two entries may have the same identity, whoever declares them. */
  identify(entry: Entry): string;
}

const permissionKey = required.regex(/^\w[\w.:-]{0,199}$/, 'must be up to 200 letters, digits and . _ : -');

const appPath = required.regex(
  /^(?![/\\]{2}|[a-z][a-z\d+.-]*:)[^\s\p{Cc}]{1,200}$/iu,
  'must be a path in the app, such as /sales/orders',
);

// These keys were once ignored like any unknown one, so a value of another kind still is.
const hint = <Value>(schema: z.ZodType<Value>) => schema.optional().catch(undefined);

const MAX_SCHEMA_LENGTH = 65_536;

/** YAML's aliases can make a value that contains itself. */
function isSmallJson(value: unknown): boolean {
  try {
    return JSON.stringify(value).length <= MAX_SCHEMA_LENGTH;
  } catch {
    return false;
  }
}

const jsonSchema = z.record(z.string(), z.unknown()).refine(isSmallJson);
const fieldNames = z.array(required).max(50);
const recordRoute = required.regex(/^(\/([\w-][\w.-]*|\{id\}))+$/);
const named = { name: required.regex(/^[\w-]{1,64}$/), label: optionalProse };

const action = z
  .object({
    ...named,
    endpoint: recordRoute.optional(),
    schema: jsonSchema.optional(),
    download: required.optional(),
    when: z.record(z.string(), z.array(z.union([z.string(), z.number(), z.boolean()])).max(50)).optional(),
  })
  .refine(({ endpoint, download }) => endpoint ?? download);
const actions = z.array(action).max(20);
const relatedList = z.object({ ...named, endpoint: recordRoute, columns: fieldNames, actions: actions.optional() });

/** How the web app shows an entity's records. */
const screens = {
  path: hint(appPath),
  endpoint: hint(required.regex(/^(\/[\w-][\w.-]*)+$/)),
  form: hint(required),
  schema: hint(jsonSchema),
  columns: hint(fieldNames),
  searchable: hint(yesOrNo),
  actions: hint(actions),
  lists: hint(z.array(relatedList).max(10)),
  /** Who may see its records, and who may change them. Attachments follow both. */
  access: hint(z.object({ read: permissionKey, update: permissionKey.optional() })),
};

const entity = z.object({
  name: entityName,
  table: optionalProse,
  label: optionalProse,
  description: optionalProse,
  ...screens,
  /** `false` keeps a core table out of the audit trail, as suits a ledger that is its own history. */
  audit: yesOrNo.optional(),
  /** Fields whose values the audit trail hides, besides those named like secrets. */
  secrets: z.array(required.regex(/^\w+$/, 'must be the name of a field')).optional(),
  /**
   * Tables whose rows belong to a record, such as an order's lines. `parent` is the column with the record's id, and
   * `derived` are columns that only add up other documents, and so stay out of the audit trail.
   */
  parts: z
    .array(z.object({ name: required, table: required, parent: required, derived: z.array(required).optional() }))
    .optional(),
});

const permission = z.object({ key: permissionKey, description: optionalProse });

const menu = z.object({
  path: appPath,
  label: prose,
  icon: optionalProse,
  section: optionalProse,
  order: z.coerce.number('must be a number').int('must be a whole number').optional(),
  permission: permissionKey.nullable().transform(blankAsAbsent).optional(),
});

/** `- shop.order.read` is short for `- key: shop.order.read`. */
const orBare = <Entry>(key: string, schema: z.ZodType<Entry>) =>
  z.preprocess((entry) => (typeof entry === 'string' ? { [key]: entry } : entry), schema);

export type EntityEntry = z.infer<typeof entity>;
export type PermissionEntry = z.infer<typeof permission>;
export type MenuEntry = z.infer<typeof menu>;

export const ENTITIES: Section<EntityEntry> = {
  name: 'entities',
  noun: 'entity',
  schema: orBare('name', entity),
  identify: ({ name }) => name,
};

export const PERMISSIONS: Section<PermissionEntry> = {
  name: 'permissions',
  noun: 'permission',
  schema: orBare('key', permission),
  identify: ({ key }) => key,
};

export const MENUS: Section<MenuEntry> = { name: 'menus', noun: 'menu', schema: menu, identify: ({ path }) => path };

export const CUSTOM_FIELDS: Section<CustomField> = {
  name: 'customFields',
  noun: 'custom field',
  schema: customFieldEntry,
  identify: ({ entity, key }) => customFieldIdentity(entity, key),
};

export function customFieldIdentity(entity: string, key: string): string {
  return `${entity}.${key}`;
}

export const SECTIONS: readonly Section[] = [ENTITIES, PERMISSIONS, MENUS, CUSTOM_FIELDS];
