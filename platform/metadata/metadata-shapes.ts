import { anyObject, boolean, Field, integer, listOf, oneOf, Optional, text, type FieldType } from '../http/index.js';
import { CUSTOM_FIELD_TYPES } from './custom-field-values.js';

const prose = text({ min: 0, max: 2000 });
export const scalar: FieldType = {
  expected: 'text, a number, true or false',
  schema: { type: ['string', 'number', 'boolean'] },
  accepts: (value) => typeof value !== 'object',
};
const all = { max: 100_000 };

class Declared {
  @Field(text(), 'Who declares it: core:<module>, plugin:<id> or user.') owner!: string;
}

class EntityAccess {
  @Field(text(), 'The permission to see its records and their attachments.') read!: string;
  @Optional(text(), 'The permission to change them.') update?: string;
}

class EntityAction {
  @Field(text()) name!: string;
  @Optional(prose) label?: string;
  @Optional(text(), "The route that it posts to, among its owner's. {id} is the record's.") endpoint?: string;
  @Optional(anyObject(), 'The JSON Schema of the body, which the user fills in.') schema?: object;
  @Optional(text(), "The field of the answer, or else of the record, that holds a stored file's key.")
  download?: string;
  @Optional(anyObject(), 'By field, the values of which a record must have one.') when?: object;
}

class EntityList {
  @Field(text()) name!: string;
  @Optional(prose) label?: string;
  @Field(text(), "The route of the list, among its owner's. {id} is the record's.") endpoint!: string;
  @Field(listOf(text())) columns!: string[];
  @Optional(listOf(EntityAction), 'Buttons on each row.') actions?: EntityAction[];
}

export class Entity extends Declared {
  @Field(text()) name!: string;
  @Optional(prose) table?: string;
  @Optional(prose) label?: string;
  @Optional(prose) description?: string;
  @Optional(text(), 'Where the web app lists its records.') path?: string;
  @Optional(text(), "The route of that list, among its owner's.") endpoint?: string;
  @Optional(text(), 'The id of the form for its records.') form?: string;
  @Optional(anyObject(), 'The JSON Schema of the fields that a user enters, if it has no form.') schema?: object;
  @Optional(listOf(text()), 'The fields that its list shows at first.') columns?: string[];
  @Optional(boolean(), "Whether a plug-in's list takes the parameter search.") searchable?: boolean;
  @Optional(listOf(EntityAction), 'Buttons on each record.') actions?: EntityAction[];
  @Optional(listOf(EntityList), 'Lists below each record.') lists?: EntityList[];
  @Optional(EntityAccess) access?: EntityAccess;
}

export class Permission extends Declared {
  @Field(text()) key!: string;
  @Optional(prose) description?: string;
}

export class Menu extends Declared {
  @Field(text()) path!: string;
  @Field(prose) label!: string;
  @Optional(prose) icon?: string;
  @Optional(prose) section?: string;
  @Optional(integer()) order?: number;
  @Optional(text(), 'The permission that a user needs to be shown it.') permission?: string;
}

export class DeclaredField extends Declared {
  @Field(text()) entity!: string;
  @Field(text(), 'Its key in ext.') key!: string;
  @Field(oneOf(CUSTOM_FIELD_TYPES)) type!: string;
  @Field(boolean()) required!: boolean;
  @Field(anyObject(), 'What people call it, by language tag.') labels!: object;
  @Optional(prose) description?: string;
  @Optional(scalar, 'The value of a new record that gives none.') default?: unknown;
  @Optional(integer()) maxLength?: number;
  @Optional(integer()) precision?: number;
  @Optional(integer()) scale?: number;
  @Optional(listOf(text())) allowedValues?: readonly string[];
  @Optional(text(), 'The entity whose record a reference names.') references?: string;
}

export class Metadata {
  @Field(listOf(Entity, all)) entities!: Entity[];
  @Field(listOf(Permission, all)) permissions!: Permission[];
  @Field(listOf(Menu, all)) menus!: Menu[];
  @Field(listOf(DeclaredField, all)) customFields!: DeclaredField[];
}
