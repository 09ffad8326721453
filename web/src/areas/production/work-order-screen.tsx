import { Text } from '@mantine/core';
import { Decimal } from 'decimal.js';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client.js';
import { useFormat } from '../../i18n/use-format.js';
import { Panel } from '../../kit/page.js';
import { LinkedDocuments } from '../../kit/record/linked-documents.js';
import { RecordPage } from '../../kit/record/record-page.js';
import { StatusBadge } from '../../kit/status-badge.js';
import { RowsTable, type Column } from '../../kit/table/rows-table.js';
import { Details } from '../flows/details.js';
import { MovementsPanel } from '../flows/movements-panel.js';
import { baseQuantityIn, linkTo } from '../flows/names.js';
import { useOnHand } from '../flows/use-on-hand.js';
import { useRelated } from '../flows/use-related.js';
import { WithRecord } from '../flows/with-record.js';
import { WorkOrderActions } from './work-order-actions.js';

type WorkOrder = Schemas['WorkOrder'];
type Input = WorkOrder['inputs'][number];

const ENTITY = 'WorkOrder';
const QUANTITIES = ['outputQuantity', 'completedQuantity', 'spoiledQuantity', 'scrappedQuantity'] as const;

export function WorkOrderScreen() {
  return (
    <WithRecord<WorkOrder> path="/production/work-orders">{(order) => <WorkOrderPage order={order} />}</WithRecord>
  );
}

function WorkOrderPage({ order }: { order: WorkOrder }) {
  const documents = [
    ...useRelated('SalesOrder', { code: order.sourceSalesOrderCode }),
    ...useRelated('Inspection', { sourceType: ENTITY, sourceCode: order.code }),
    ...useRelated('BillOfMaterials', { itemCode: order.outputItemCode }),
  ];
  return (
    <RecordPage
      entity={ENTITY}
      record={order}
      actions={<WorkOrderActions order={order} />}
      side={<LinkedDocuments documents={documents} />}
    >
      <Details<WorkOrder>
        entity={ENTITY}
        record={order}
        fields={[
          linkTo('Item', 'outputItemCode'),
          ...QUANTITIES.filter((name) => order[name] > 0).map((name) => baseQuantityIn(name, 'outputItemCode')),
          linkTo('Location', 'locationCode'),
          { name: 'dueDate', kind: 'day' },
          { name: 'startedOn', kind: 'day' },
          { name: 'completedOn', kind: 'day' },
          { name: 'sourceReference' },
        ]}
      />
      <Materials order={order} />
      {order.operations.length > 0 && <Operations operations={order.operations} />}
      <MovementsPanel entity={ENTITY} code={order.code} />
    </RecordPage>
  );
}

function Materials({ order: { inputs, actions, outputQuantity, spoiledQuantity } }: { order: WorkOrder }) {
  const { t } = useTranslation();
  const { number } = useFormat();
  const onHand = useOnHand(inputs.map(({ itemCode }) => itemCode));
  const title = t('production.materials');
  const columns: Column<Input>[] = [linkTo('Item', 'itemCode'), baseQuantityIn('quantity', 'itemCode')];
  if (inputs.some(({ locationCode }) => locationCode)) columns.splice(1, 0, linkTo('Location', 'locationCode'));
  if (onHand && actions.includes('cancel')) {
    const stockOf = ({ itemCode, locationCode }: Input) => onHand(itemCode, locationCode);
    // The materials of what was spoiled have left the stock already.
    const isShort = (input: Input) =>
      stockOf(input).times(outputQuantity).lt(Decimal.sub(outputQuantity, spoiledQuantity).times(input.quantity));
    const render = (input: Input) => (
      <>
        {isShort(input) && <StatusBadge status="TOO_LITTLE" color="red" />}{' '}
        <span className="figures">{number(stockOf(input).toFixed())}</span>
      </>
    );
    columns.push({ name: 'onHand', kind: 'decimal', label: t('flow.on-hand'), render });
  }
  return (
    <Panel title={title} padding={0}>
      {inputs.length > 0 ? (
        <RowsTable label={title} rows={inputs} columns={columns} />
      ) : (
        <Text size="sm" c="dimmed" p="md">
          {t('production.no-materials')}
        </Text>
      )}
    </Panel>
  );
}

function Operations({ operations }: Pick<WorkOrder, 'operations'>) {
  const { t } = useTranslation();
  const minutes = Decimal.sum(...operations.map(({ plannedMinutes }) => plannedMinutes)).toFixed();
  const footer = useFormat().number(minutes);
  return (
    <Panel title={t('field.operations')} padding={0}>
      <RowsTable
        label={t('field.operations')}
        rows={operations}
        columns={[
          { name: 'name', footer: t('field.total') },
          { name: 'workCenter' },
          { name: 'setupMinutes', kind: 'decimal' },
          { name: 'minutesPerUnit', kind: 'decimal' },
          { name: 'plannedMinutes', kind: 'decimal', footer },
        ]}
      />
    </Panel>
  );
}
