import { Box, Text } from '@mantine/core';
import i18next from 'i18next';
import type { Fact } from '../../kit/fields/facts.js';
import { FieldValue, RecordLink } from '../../kit/fields/field-value.js';
import { valueAt } from '../../kit/fields/field.js';
import { useReferencedRecord } from '../../kit/fields/use-references.js';
import { recordCaption } from '../../metadata/entities.js';

function Name({ entity, code }: { entity: string; code: string }) {
  return (useReferencedRecord({ entity, by: 'code' }, code)?.name as string | undefined) ?? code;
}

/** A column with the name of the item or partner whose code is in the field. */
export function nameOf(entity: 'Item' | 'Partner', field: string): Fact<object> {
  return {
    name: `${field}.name`,
    label: i18next.t(`flow.name.${entity}`),
    render: (row) => <Name entity={entity} code={String(valueAt(row, field))} />,
  };
}

function Caption({ entity, code }: { entity: string; code: string }) {
  const record = useReferencedRecord({ entity, by: 'code' }, code);
  // Its column wraps, and a narrow screen would squeeze it to a few letters.
  return <Box miw={176}>{record ? recordCaption(record) : code}</Box>;
}

/** A column with a record's code and name, for a row that leads somewhere else. */
export function captionOf(entity: string, field: string): Fact<object> {
  return {
    name: field,
    kind: 'longText',
    render: (row) => <Caption entity={entity} code={String(valueAt(row, field))} />,
  };
}

/** A column or a fact with who did something. The server calls a user `user:<name>`. */
export function actorIn(field: string, label?: string): Fact<object> {
  return { name: field, label, render: (row) => String(valueAt(row, field)).replace(/^user:/, '') };
}

/** A column or a fact that leads to the record whose code is in the field. */
export function linkTo(entity: string, field: string, label?: string): Fact<object> {
  return {
    name: field,
    ...(label && { label }),
    render: (row) => <Linked entity={entity} code={valueAt(row, field)} />,
  };
}

/** The same, for a document whose entity is named by another field. */
export function linkToSource(entityField: string, field: string): Fact<object> {
  return {
    name: field,
    label: i18next.t('flow.source'),
    render: (row) => <Linked entity={String(valueAt(row, entityField))} code={valueAt(row, field)} />,
  };
}

function Linked({ entity, code }: { entity: string; code: unknown }) {
  if (typeof code !== 'string') return <FieldValue field={{ name: 'code' }} value={null} />;
  return <RecordLink reference={{ entity, by: 'code' }} value={code} />;
}

export function Quantity({ value, unit }: { value: unknown; unit: unknown }) {
  return (
    <>
      <FieldValue field={{ name: 'quantity', kind: 'decimal' }} value={value} />{' '}
      <Text span inherit c="dimmed">
        {typeof unit === 'string' && unit}
      </Text>
    </>
  );
}

/** A column or a fact with a quantity and its record's `uomCode`. */
export function quantityIn(field: string): Fact<object> {
  return {
    name: field,
    kind: 'decimal',
    render: (row) => <Quantity value={valueAt(row, field)} unit={valueAt(row, 'uomCode')} />,
  };
}

function BaseQuantity({ value, itemCode }: { value: unknown; itemCode: string }) {
  return <Quantity value={value} unit={useReferencedRecord({ entity: 'Item', by: 'code' }, itemCode)?.baseUomCode} />;
}

/** The same, for a record that has no unit because it counts in its item's base unit. */
export function baseQuantityIn(field: string, itemField: string): Fact<object> {
  return {
    name: field,
    kind: 'decimal',
    render: (row) => <BaseQuantity value={valueAt(row, field)} itemCode={String(valueAt(row, itemField))} />,
  };
}
