import type { SettingValue } from '../../../../api/v1/index.js';
import { boolean, decimal, integer, text } from '../../../http/shapes/field-types.js';
import type { FieldType } from '../../../http/shapes/field.js';

export const SETTING_TYPE_NAMES = ['string', 'integer', 'decimal', 'boolean'] as const;
export type SettingType = (typeof SETTING_TYPE_NAMES)[number];

export const SETTING_TYPES: Readonly<Record<SettingType, FieldType>> = {
  string: text({ min: 0, max: 16_384 }),
  integer: integer(),
  decimal: decimal(),
  boolean: boolean(),
};

/** The value in its type's own spelling, or nothing if it is not of that type. */
export function readSetting(typeName: SettingType, given: unknown): SettingValue | undefined {
  const type = SETTING_TYPES[typeName];
  const value = type.convert ? type.convert(given) : given;
  return type.accepts(value) ? (value as SettingValue) : undefined;
}
