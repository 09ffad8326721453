import { Progress, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useFormat } from '../../i18n/use-format.js';
import { Panel } from '../../kit/page.js';
import { RowsTable, type Column } from '../../kit/table/rows-table.js';
import { quantityIn } from '../flows/names.js';
import { LineText } from './line-text.js';
import classes from './orders.module.css';
import type { Order, OrderLine, Side } from './sides.js';
import { Totals } from './totals.js';

export function OrderLines({ side, order }: { side: Side; order: Order }) {
  const { t } = useTranslation();
  const { lines } = order;
  const has = (field: keyof OrderLine) => lines.some((line) => line[field] !== 0);
  const isAgreed = !order.actions.includes('edit') && order.status !== 'CANCELLED';
  const progress = (name: `${'delivered' | 'invoiced'}Quantity`): Column<OrderLine> => ({
    name,
    kind: 'decimal',
    label: t(`field.${side.entity}.${name}`),
    render: (line) => <LineProgress line={line} counter={name} />,
  });
  const columns: (Column<OrderLine> | false)[] = [
    { name: 'itemCode', kind: 'longText', render: (line) => <LineText line={line} /> },
    quantityIn('quantity'),
    { name: 'unitPrice', kind: 'money', label: t(order.pricesIncludeTax ? 'orders.gross-price' : 'field.unitPrice') },
    has('discountPercent') && { name: 'discountPercent', kind: 'percent' },
    has('taxPercent') && { name: 'taxPercent', kind: 'percent', label: t('orders.tax') },
    isAgreed && progress('deliveredQuantity'),
    isAgreed && progress('invoicedQuantity'),
    { name: 'netAmount', kind: 'money', label: t('field.netTotal') },
  ];
  return (
    <Panel title={t('field.lines')} padding={0}>
      <RowsTable label={t('field.lines')} rows={lines} columns={columns.filter((column) => column !== false)} />
      <div className={classes.foot}>
        <Totals sums={order} />
      </div>
    </Panel>
  );
}

function LineProgress({ line, counter }: { line: OrderLine; counter: 'deliveredQuantity' | 'invoicedQuantity' }) {
  const { t } = useTranslation();
  const { number } = useFormat();
  const isDelivery = counter === 'deliveredQuantity';
  const done = line[counter];
  // Nobody need ship a service.
  if (isDelivery && line.itemType === 'SERVICE' && done === 0) return null;
  return (
    <>
      <span className="figures">{number(done)}</span>
      <Progress
        aria-hidden
        className={classes.progress}
        size={3}
        color={done >= line.quantity ? 'green' : 'blue'}
        value={(100 * done) / line.quantity}
      />
      {isDelivery && line.returnedQuantity > 0 && (
        <Text size="xs" c="dimmed">
          {t('orders.returned', { quantity: number(line.returnedQuantity) })}
        </Text>
      )}
    </>
  );
}
