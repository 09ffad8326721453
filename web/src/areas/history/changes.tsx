import { Text } from '@mantine/core';
import type { Schemas } from '../../api/client.js';
import { FieldValue } from '../../kit/fields/field-value.js';
import { describeField, describeFields, type Field } from '../../kit/fields/field.js';
import { useWithCustomFields } from '../../metadata/custom-fields.js';
import { schemaOfValue } from '../../metadata/schema.js';

const NO_FIELDS = {};
const FIXED_VALUE = /^status$|Status$|^type$|Type$|^kind$|^workOrdersFor$/;

/** Each changed field of an audit entry, with its old and new value. A list or object is only named. */
export function Changes({ entry: { entity, before, after } }: { entry: Schemas['AuditEntry'] }) {
  const customFields = describeFields(useWithCustomFields(NO_FIELDS, entity), entity);
  function fieldOf(name: string, value: unknown): Field {
    const guessed = describeField(name, schemaOfValue(value), entity);
    return (
      customFields.find((field) => field.name === name) ??
      (FIXED_VALUE.test(name) ? { ...guessed, kind: 'choice' } : guessed)
    );
  }
  // An id tells a reader nothing.
  const names = Object.keys({ ...before, ...after }).filter((name) => !/^\w+Id$/.test(name) || name === 'taxId');
  return names.map((name) => {
    const value = after?.[name] ?? before?.[name];
    const field = fieldOf(name, value);
    return (
      <Text key={name} size="xs" mt={2} lineClamp={3} style={{ overflowWrap: 'anywhere' }}>
        <Text span inherit c="dimmed">
          {field.label}
        </Text>
        {typeof value !== 'object' && (
          <>
            {': '}
            <FieldValue field={field} value={before?.[name]} /> → <FieldValue field={field} value={after?.[name]} />
          </>
        )}
      </Text>
    );
  });
}
