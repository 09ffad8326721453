import { Anchor, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { valueLabel } from '../../i18n/labels.js';
import { useFormat } from '../../i18n/use-format.js';
import { recordCaption, recordPath } from '../../metadata/entities.js';
import { StatusBadge } from '../status-badge.js';
import type { Field, Reference } from './field.js';
import { standardName } from './standard-names.js';
import { useReadableEntity, useReferencedRecord } from './use-references.js';

export const choiceLabel = ({ name, valueLabels }: Field, value: string) =>
  valueLabels?.[value] ?? valueLabel(value, name.slice(name.lastIndexOf('.') + 1));

export function FieldValue({ field, value }: { field: Field; value: unknown }) {
  const { t } = useTranslation();
  const format = useFormat();
  const figures = (text: string) => <span className="figures">{text}</span>;
  if (value === null || value === undefined || String(value) === '') {
    return (
      <Text span inherit c="gray.5" aria-hidden>
        –
      </Text>
    );
  }
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) {
    return value.map((item) => (field.values ? choiceLabel(field, String(item)) : String(item))).join(', ');
  }
  if (typeof value === 'object') return JSON.stringify(value);
  if (typeof value === 'boolean') return t(`value.${value}`);
  const text = String(value);
  switch (field.kind) {
    case 'integer':
    case 'decimal':
      return figures(format.number(text));
    case 'money':
    case 'percent':
    case 'day':
    case 'instant':
      return figures(format[field.kind](text));
    case 'size':
      return figures(format.size(Number(text)));
    case 'boolean':
      return t(`value.${text === 'true'}`);
    case 'choice':
      return choiceLabel(field, text);
    case 'status':
      return <StatusBadge status={text} />;
    case 'country':
    case 'language':
      return standardName(field.kind, text, format.locale);
    default:
      return field.reference?.by === 'id' ? <RecordLink reference={field.reference} value={text} /> : text;
  }
}

/** The record's code and name, as a link if the user may open it. */
export function RecordLink({ reference, value }: { reference: Reference; value: string }) {
  const entity = useReadableEntity(reference.entity);
  const record = useReferencedRecord(reference, value);
  if (!entity || !record) return value;
  return (
    <Anchor component={Link} to={recordPath(entity, record.id)}>
      {recordCaption(record)}
    </Anchor>
  );
}
