import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useFormat } from '../../../i18n/use-format.js';
import { Panel } from '../../../kit/page.js';
import { RowsTable, type Column } from '../../../kit/table/rows-table.js';
import { quantityIn } from '../../flows/names.js';
import orders from '../../orders/orders.module.css';
import { Totals } from '../../orders/totals.js';
import type { Invoice } from './invoice.js';

type Line = Invoice['lines'][number];

export function InvoiceLines({ invoice }: { invoice: Invoice }) {
  const { t } = useTranslation();
  const { money, percent } = useFormat();
  const { lines, taxes, currencyCode } = invoice;
  const has = (field: keyof Line) => lines.some((line) => line[field]);
  const columns: (Column<Line> | false)[] = [
    { name: 'description', kind: 'longText', render: (line) => <Description line={line} /> },
    has('accountCode') && { name: 'accountCode' },
    quantityIn('quantity'),
    { name: 'unitPrice', kind: 'money', label: t(invoice.pricesIncludeTax ? 'orders.gross-price' : 'field.unitPrice') },
    has('discountPercent') && { name: 'discountPercent', kind: 'percent' },
    has('taxPercent') && { name: 'taxPercent', kind: 'percent', label: t('field.taxTotal') },
    { name: 'netAmount', kind: 'money', label: t('field.netTotal') },
  ];
  return (
    <Panel title={t('field.lines')} padding={0}>
      <RowsTable label={t('field.lines')} rows={lines} columns={columns.filter((column) => column !== false)} />
      <div className={orders.foot}>
        {taxes.length > 1 && (
          <Text component="div" size="xs" c="dimmed" mr="auto">
            {taxes.map(({ taxPercent, netAmount, taxAmount }) => (
              <div key={taxPercent}>
                {t('finance.invoice.tax', {
                  rate: percent(taxPercent),
                  net: money(netAmount, currencyCode),
                  tax: money(taxAmount, currencyCode),
                })}
              </div>
            ))}
          </Text>
        )}
        <Totals sums={invoice} />
      </div>
    </Panel>
  );
}

function Description({ line }: { line: Line }) {
  return (
    <>
      {line.description}
      <Text size="xs" c="dimmed">
        {line.itemCode}
      </Text>
    </>
  );
}
