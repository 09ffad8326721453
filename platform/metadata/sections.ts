import { z } from 'zod';

/** A top-level list of a metadata file. To add one, define it and name it in `SECTIONS`. */
export interface Section<Entry extends object = object> {
  /** Its key in the files and in `_meta/metadata`. */
  readonly name: string;
  /** What errors call one entry. */
  readonly noun: string;
  readonly schema: z.ZodType<Entry>;
  /** No two entries may have the same identity, whoever declares them. */
  identify(entry: Entry): string;
}

const required = z.string({ error: ({ input }) => (input == null ? 'is required' : 'must be text') });
const blankAsAbsent = <Value>(value: Value | null) => value ?? undefined;

// YAML reads `label: 2030` as a number and `description:` as null, and their author meant no harm by either.
const prose = z
  .union([z.string(), z.number(), z.boolean()], {
    error: ({ input }) => (input == null ? 'is required' : 'must be text'),
  })
  .transform(String)
  .pipe(z.string().max(2000, 'must be at most 2000 characters'));
const optionalProse = prose.nullable().transform(blankAsAbsent).optional();

const permissionKey = required.regex(/^\w[\w.:-]{0,199}$/, 'must be up to 200 letters, digits and . _ : -');

const entity = z.object({
  name: required.regex(
    /^\p{L}[\p{L}\p{N}_. -]{0,99}$/u,
    'must start with a letter and be up to 100 letters and digits',
  ),
  table: optionalProse,
  label: optionalProse,
  description: optionalProse,
});

const permission = z.object({ key: permissionKey, description: optionalProse });

const menu = z.object({
  path: required.regex(
    /^(?![/\\]{2}|[a-z][a-z\d+.-]*:)[^\s\p{Cc}]{1,200}$/iu,
    'must be a path in the app, such as /sales/orders',
  ),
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

export const SECTIONS: readonly Section[] = [ENTITIES, PERMISSIONS, MENUS];
