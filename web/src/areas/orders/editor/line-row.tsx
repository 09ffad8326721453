import { ActionIcon, Group, Input, Textarea } from '@mantine/core';
import { IconAlignLeft, IconTrash } from '@tabler/icons-react';
import { memo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '../../../i18n/use-format.js';
import { DecimalInput, MoneyInput } from '../../../kit/fields/number-inputs.js';
import { RecordPicker } from '../../../kit/fields/record-picker.js';
import { useReferencedRecord } from '../../../kit/fields/use-references.js';
import type { DraftLine, LineField } from './draft-lines.js';
import type { PricedLine } from './use-preview.js';

interface LineRowProps {
  readonly index: number;
  /** The spare row at the end has none. */
  readonly line: DraftLine | undefined;
  readonly priced: PricedLine | undefined;
  readonly problems: Readonly<Partial<Record<LineField, string>>> | undefined;
  readonly onChange: (index: number, field: LineField, value: string | undefined) => void;
  readonly onRemove: (index: number) => void;
}

/** What the catalog gives stands in an empty cell as its placeholder, and so is typed over without being deleted. */
export const LineRow = memo(function LineRow({ index, line, priced, problems = {}, onChange, onRemove }: LineRowProps) {
  const { t } = useTranslation();
  const format = useFormat();
  const item = useReferencedRecord({ entity: 'Item', by: 'code' }, line?.itemCode);
  const [wantsText, setWantsText] = useState(false);
  const hasOwnText = Boolean(line?.description && item && line.description !== item.name);
  const nameOf = (field: string) => t('flow.cell', { field: t(`field.${field}`), line: index + 1 });
  const cell = (field: LineField) => ({
    'aria-label': nameOf(field),
    value: line?.[field],
    error: field in problems,
    onChange: (value: string | undefined) => onChange(index, field, value),
  });
  const reasons = Object.entries(problems).map(([field, reason]) => `${t(`field.${field}`)}: ${reason}`);
  return (
    <tbody data-spare={line ? undefined : ''}>
      <tr>
        <td data-cell="item" data-stop>
          <RecordPicker {...cell('itemCode')} entity="Item" placeholder={line ? undefined : t('orders.add-item')} />
        </td>
        <td data-cell="quantity" data-stop>
          <DecimalInput {...cell('quantity')} />
        </td>
        <td data-cell="unit">
          <RecordPicker {...cell('uomCode')} entity="Uom" placeholder={item?.baseUomCode as string | undefined} />
        </td>
        <td data-cell="price" data-stop={'unitPrice' in problems ? '' : undefined}>
          <MoneyInput {...cell('unitPrice')} placeholder={priced && format.money(priced.unitPrice)} />
        </td>
        <td data-cell="discount">
          <DecimalInput {...cell('discountPercent')} />
        </td>
        <td data-cell="tax">
          <DecimalInput {...cell('taxPercent')} placeholder={priced && format.number(priced.taxPercent)} />
        </td>
        <td data-text data-numeric>
          {priced && format.money(priced.netAmount)}
        </td>
        <td>
          {line && (
            <Group gap={0} justify="end" wrap="nowrap" mt={2}>
              <ActionIcon
                variant="subtle"
                color="gray"
                aria-label={t('orders.describe-line', { line: index + 1 })}
                onClick={() => setWantsText(true)}
              >
                <IconAlignLeft size={16} />
              </ActionIcon>
              <ActionIcon
                variant="subtle"
                color="gray"
                aria-label={t('form.remove-line', { line: index + 1 })}
                onClick={() => onRemove(index)}
              >
                <IconTrash size={16} />
              </ActionIcon>
            </Group>
          )}
        </td>
      </tr>
      {line && (wantsText || hasOwnText) && (
        <tr>
          <td colSpan={6}>
            <Textarea
              aria-label={nameOf('description')}
              autosize
              autoFocus={wantsText}
              mb={6}
              value={line.description ?? ''}
              placeholder={priced?.description}
              onFocus={() => setWantsText(true)}
              onChange={(event) => onChange(index, 'description', event.target.value || undefined)}
            />
          </td>
        </tr>
      )}
      {reasons.length > 0 && (
        <tr>
          <td colSpan={8}>
            <Input.Error mb={4}>{reasons.join(' ')}</Input.Error>
          </td>
        </tr>
      )}
    </tbody>
  );
});
