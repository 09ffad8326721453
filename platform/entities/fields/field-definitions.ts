import type { CustomField } from '../../../api/v1/index.js';
import { anyObject, boolean, Field, integer, listOf, oneOf, Optional, text } from '../../http/index.js';
import { CUSTOM_FIELD_TYPES } from '../../metadata/custom-field-values.js';
import { scalar } from '../../metadata/metadata-shapes.js';
import { CUSTOM_FIELDS } from '../../metadata/sections.js';
import type { DefinitionKind } from '../definitions.js';

export const FIELD_DEFINITION: DefinitionKind<CustomField> = {
  section: CUSTOM_FIELDS,
  entity: 'metadata:customField',
  limit: 5000,
};

export class FieldSettings {
  @Field(oneOf(CUSTOM_FIELD_TYPES)) type!: string;
  @Optional(boolean()) required?: boolean;
  @Optional(text(), 'Short for an English entry in labels.') label?: string;
  @Optional(anyObject(), 'What people call it, by language tag.') labels?: object;
  @Optional(text({ min: 0, max: 2000 })) description?: string;
  @Optional(scalar, 'The value of a new record that gives none.') default?: unknown;
  @Optional(integer(), 'For a string.') maxLength?: number;
  @Optional(integer(), 'For a decimal: the most digits in all.') precision?: number;
  @Optional(integer(), 'For a decimal: the most digits after the point.') scale?: number;
  @Optional(listOf(text()), 'For an enum.') allowedValues?: string[];
  @Optional(text(), 'For a reference: the entity whose record it names.') references?: string;
}

export class KeyedField extends FieldSettings {
  @Field(text(), 'Its key in ext.') key!: string;
}

export class NewField extends KeyedField {
  @Field(text(), 'The entity to add it to.') entity!: string;
}
