import { Group, Pagination, Text } from '@mantine/core';
import { Decimal } from 'decimal.js';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError } from '../../api/api-error.js';
import type { Row, Schemas } from '../../api/client.js';
import { formatDecimal } from '../../i18n/numbers.js';
import { useFormat } from '../../i18n/use-format.js';
import { FieldValue } from '../../kit/fields/field-value.js';
import { DecimalInput } from '../../kit/fields/number-inputs.js';
import { RecordPicker } from '../../kit/fields/record-picker.js';
import { useReferencedRecord } from '../../kit/fields/use-references.js';
import type { useDraft } from '../../kit/form/use-draft.js';
import { ErrorAlert } from '../../kit/states.js';
import { moveInGrid } from '../flows/grid-keys.js';
import classes from '../flows/grid.module.css';
import { Quantity } from '../flows/names.js';

type CountLine = Schemas['CountLine'];
type SheetLine = Pick<CountLine, 'itemCode'> & Partial<CountLine>;

const PAGE_SIZE = 50;

/** In a count's draft each item is a field of its own. The mark keeps an item's code apart from `version`. */
export const keyOf = (itemCode: string) => `#${itemCode}`;
export const itemCodesIn = (draft: Row) =>
  Object.keys(draft).flatMap((key) => (key.startsWith('#') ? key.slice(1) : []));

interface CountSheetProps {
  readonly lines: readonly CountLine[];
  readonly draft: ReturnType<typeof useDraft>;
  readonly readOnly: boolean;
}

export function CountSheet({ lines, draft, readOnly }: CountSheetProps) {
  const { t } = useTranslation();
  const { data, setData, error } = draft;
  const [page, setPage] = useState(1);
  const [found, setFound] = useState<{ itemCode: string; times: number }>();
  const stored = new Map(lines.map((line) => [line.itemCode, line]));
  const codes = [...new Set([...stored.keys(), ...itemCodesIn(data)])];
  const counted = codes.filter((code) => (data[keyOf(code)] ?? null) !== null).length;

  function find(itemCode: string | undefined) {
    if (!itemCode) return;
    const place = codes.includes(itemCode) ? codes.indexOf(itemCode) : codes.length;
    if (place === codes.length) setData({ ...data, [keyOf(itemCode)]: null });
    setPage(Math.floor(place / PAGE_SIZE) + 1);
    setFound({ itemCode, times: (found?.times ?? 0) + 1 });
  }
  return (
    <>
      <ErrorAlert error={error instanceof ApiError && error.errors[0] ? error.errors[0].message : error} />
      <Group justify="space-between">
        {!readOnly && (
          <RecordPicker
            entity="Item"
            filter={{ itemType: 'GOOD' }}
            w={300}
            aria-label={t('stock.count.find')}
            placeholder={t('stock.count.find')}
            value={undefined}
            onChange={find}
          />
        )}
        <Text size="sm" c="dimmed">
          {t('stock.count.progress', { counted, total: codes.length })}
        </Text>
      </Group>
      <table className={classes.grid} aria-label={t('field.lines')} onKeyDown={moveInGrid}>
        <thead>
          <tr>
            <th>{t('field.itemCode')}</th>
            <th data-numeric>{t('field.expectedQuantity')}</th>
            <th data-numeric style={{ width: '9rem' }}>
              {t('field.countedQuantity')}
            </th>
            <th data-numeric style={{ width: '7rem' }}>
              {t('stock.count.difference')}
            </th>
          </tr>
        </thead>
        <tbody>
          {codes.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((itemCode) => (
            <SheetRow
              // A new key makes the input of an item that was just looked up take the focus.
              key={itemCode === found?.itemCode ? `${itemCode} ${found.times}` : itemCode}
              line={stored.get(itemCode) ?? { itemCode }}
              counted={data[keyOf(itemCode)] as string | number | null}
              isFound={itemCode === found?.itemCode}
              onChange={readOnly ? undefined : (value) => setData({ ...data, [keyOf(itemCode)]: value })}
            />
          ))}
        </tbody>
      </table>
      <Pagination
        size="sm"
        hideWithOnePage
        total={Math.ceil(codes.length / PAGE_SIZE)}
        value={page}
        onChange={setPage}
        getControlProps={(control) => ({ 'aria-label': t(`action.${control}`) })}
      />
    </>
  );
}

interface SheetRowProps {
  readonly line: SheetLine;
  readonly counted: string | number | null | undefined;
  readonly isFound: boolean;
  readonly onChange?: (counted: string | undefined) => void;
}

function SheetRow({ line: { itemCode, expectedQuantity, uomCode }, counted, isFound, onChange }: SheetRowProps) {
  const { t } = useTranslation();
  const { locale } = useFormat();
  const item = useReferencedRecord({ entity: 'Item', by: 'code' }, itemCode);
  const isCounted = counted !== null && counted !== undefined;
  const difference = isCounted && expectedQuantity !== undefined ? Decimal.sub(counted, expectedQuantity) : undefined;
  return (
    <tr>
      <td data-text>
        <Text span inherit fw={600} mr={6}>
          {itemCode}
        </Text>{' '}
        {item?.name as string | undefined}
      </td>
      <td data-text data-numeric>
        <Quantity value={expectedQuantity} unit={uomCode ?? item?.baseUomCode} />
      </td>
      {onChange ? (
        <td data-cell="counted" data-stop style={{ paddingLeft: '1rem' }}>
          <DecimalInput
            aria-label={`${t('field.countedQuantity')}: ${itemCode}`}
            autoFocus={isFound}
            value={counted}
            onChange={onChange}
          />
        </td>
      ) : (
        <td data-text data-numeric>
          <FieldValue field={{ name: 'countedQuantity', kind: 'decimal' }} value={counted} />
        </td>
      )}
      <td data-text data-numeric>
        {difference && (
          <Text span inherit c={difference.isZero() ? 'dimmed' : difference.isNegative() ? 'red' : 'green'}>
            {formatDecimal(difference.toFixed(), locale, { signDisplay: 'exceptZero' })}
          </Text>
        )}
      </td>
    </tr>
  );
}
