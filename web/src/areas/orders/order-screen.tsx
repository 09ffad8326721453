import { useTranslation } from 'react-i18next';
import { RecordPage } from '../../kit/record/record-page.js';
import { StatusBadge } from '../../kit/status-badge.js';
import { Details } from '../flows/details.js';
import { linkTo } from '../flows/names.js';
import { WithRecord } from '../flows/with-record.js';
import { OrderActions } from './order-actions.js';
import { InvoiceStatus } from './order-columns.js';
import { OrderDocuments } from './order-documents.js';
import { OrderLines } from './order-lines.js';
import { useSide, type Order, type Side } from './sides.js';

export function OrderScreen() {
  const side = useSide();
  return <WithRecord<Order> path={side.path}>{(order) => <OrderPage side={side} order={order} />}</WithRecord>;
}

function OrderPage({ side, order }: { side: Side; order: Order }) {
  const { t } = useTranslation();
  const { entity } = side;
  return (
    <RecordPage
      entity={entity}
      record={order}
      state={
        <>
          <StatusBadge status={order.status} />
          <InvoiceStatus order={order} />
        </>
      }
      actions={<OrderActions side={side} order={order} />}
      side={<OrderDocuments side={side} order={order} />}
    >
      <Details
        entity={entity}
        record={order}
        fields={[
          linkTo('Partner', 'partnerCode', t(`field.${entity}.partnerCode`)),
          { name: 'date', kind: 'day' },
          { name: 'deliveryDate', kind: 'day' },
          { name: 'validUntil', kind: 'day' },
          { name: 'reference', label: t(`field.${entity}.reference`) },
        ]}
      />
      <OrderLines side={side} order={order} />
    </RecordPage>
  );
}
