import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client.js';
import { Panel } from '../../kit/page.js';
import { LinkedDocuments } from '../../kit/record/linked-documents.js';
import { RecordPage } from '../../kit/record/record-page.js';
import { StatusBadge } from '../../kit/status-badge.js';
import { RowsTable } from '../../kit/table/rows-table.js';
import { Details } from '../flows/details.js';
import { FlowList } from '../flows/flow-list.js';
import { linkTo, nameOf, quantityIn } from '../flows/names.js';
import { useRelated } from '../flows/use-related.js';
import { WithRecord } from '../flows/with-record.js';
import { LineText } from './line-text.js';
import { useSide, type Side } from './sides.js';

type Delivery = Schemas['Delivery'];

const statusOf = (side: Side, kind: unknown) => (kind === 'RETURN' ? 'RETURN' : side.delivered);

export function DeliveryList() {
  const { t } = useTranslation();
  const side = useSide();
  const { path, entity } = side.deliveries;
  return (
    <FlowList
      key={path}
      path={path}
      hint={t(`orders.empty.${entity}`)}
      views={{ all: {}, returns: { kind: 'RETURN' } }}
      columns={[
        'number',
        'date',
        { name: 'orderCode', label: t(`entity.${side.entity}`) },
        { ...nameOf('Partner', 'partnerCode'), label: t(`field.${side.entity}.partnerCode`) },
        'reference',
        { name: 'kind', label: t('field.status'), render: ({ kind }) => <StatusBadge status={statusOf(side, kind)} /> },
      ]}
    />
  );
}

export function DeliveryScreen() {
  const side = useSide();
  return (
    <WithRecord<Delivery> path={side.deliveries.path}>
      {(delivery) => <DeliveryPage side={side} delivery={delivery} />}
    </WithRecord>
  );
}

function DeliveryPage({ side, delivery }: { side: Side; delivery: Delivery }) {
  const { t } = useTranslation();
  const { entity } = side.deliveries;
  const orders = useRelated(side.entity, { code: delivery.orderCode });
  return (
    <RecordPage
      entity={entity}
      record={delivery}
      state={<StatusBadge status={statusOf(side, delivery.kind)} />}
      side={<LinkedDocuments documents={orders} />}
    >
      <Details
        entity={entity}
        record={delivery}
        fields={[
          linkTo('Partner', 'partnerCode', t(`field.${side.entity}.partnerCode`)),
          { name: 'date', kind: 'day' },
          { name: 'reference' },
        ]}
      />
      <Panel title={t('field.lines')} padding={0}>
        <RowsTable
          label={t('field.lines')}
          rows={delivery.lines}
          columns={[
            { name: 'itemCode', kind: 'longText', render: (line) => <LineText line={line} /> },
            linkTo('Location', 'locationCode'),
            quantityIn('quantity'),
          ]}
        />
      </Panel>
    </RecordPage>
  );
}
