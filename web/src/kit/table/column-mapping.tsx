import { SimpleGrid } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client.js';
import { ChoiceInput } from '../fields/choice-inputs.js';
import { labelOf, type Field } from '../fields/field.js';

/** A field's name by the header of its column. */
export type Mapping = Readonly<Record<string, string | undefined>>;

interface ColumnMappingProps {
  readonly columns: Schemas['ImportResult']['columns'];
  readonly fields: readonly Field[];
  readonly mapping: Mapping;
  readonly onChange: (mapping: Mapping) => void;
}

const SET_BY_THE_SERVER = ['id', 'version', 'createdAt', 'updatedAt'];

/** Asks which field each column is that the server did not know. */
export function ColumnMapping({ columns, fields, mapping, onChange }: ColumnMappingProps) {
  const { t } = useTranslation();
  const asked = columns.filter(
    ({ header, field }) => !SET_BY_THE_SERVER.includes(header) && (!field || header in mapping),
  );
  const free = fields.filter(
    ({ name }) => !SET_BY_THE_SERVER.includes(name) && !columns.some(({ field }) => field === name),
  );
  const valueLabels = Object.fromEntries(fields.map((field) => [field.name, labelOf(field)]));
  if (asked.length === 0 || fields.length === 0) return null;
  return (
    <SimpleGrid cols={{ base: 2, sm: 3 }} spacing="xs">
      {asked.map(({ header, field }, index) => (
        <ChoiceInput
          key={index}
          label={t('import.read-as', { header })}
          placeholder={t('value.unknownColumns.ignore')}
          field={{ name: header, values: [...(field ? [field] : []), ...free.map(({ name }) => name)], valueLabels }}
          value={mapping[header]}
          onChange={(chosen) => onChange({ ...mapping, [header]: chosen })}
        />
      ))}
    </SimpleGrid>
  );
}
