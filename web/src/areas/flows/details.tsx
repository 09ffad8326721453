import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Facts, type Fact } from '../../kit/fields/facts.js';
import { describeFields, valueAt } from '../../kit/fields/field.js';
import { Panel } from '../../kit/page.js';
import { useWithCustomFields } from '../../metadata/custom-fields.js';

interface DetailsProps<Item> {
  readonly entity: string;
  readonly record: Item;
  readonly fields: readonly Fact<Item>[];
}

const NO_FIELDS = {};

/** Those of a document's facts and custom fields that have a value, and its note. */
export function Details<Item extends { readonly note?: string | null }>({
  entity,
  record,
  fields,
}: DetailsProps<Item>) {
  const { t } = useTranslation();
  const custom = describeFields(useWithCustomFields(NO_FIELDS, entity), entity);
  const filled = [...fields, ...custom].filter(({ name }) => (valueAt(record, name) ?? '') !== '');
  return (
    <Panel>
      <Facts record={record} fields={filled} />
      {record.note && (
        <>
          <Text size="xs" c="dimmed" mt="sm" mb={2}>
            {t('field.note')}
          </Text>
          <Text size="sm" style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
            {record.note}
          </Text>
        </>
      )}
    </Panel>
  );
}
