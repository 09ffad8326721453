import { useTranslation } from 'react-i18next';
import { FlowList } from '../flows/flow-list.js';
import { baseQuantityIn, captionOf, linkTo, nameOf } from '../flows/names.js';
import { NextActions } from '../flows/next-actions.js';
import { useNewWorkOrder } from './work-order-actions.js';

const VIEWS = {
  all: {},
  'to-start': { status: 'DRAFT' },
  'in-progress': { status: 'IN_PROGRESS' },
  completed: { status: 'COMPLETED' },
};

export function WorkOrderList() {
  const { t } = useTranslation();
  const create = useNewWorkOrder({});
  return (
    <FlowList
      path="/production/work-orders"
      hint={t('production.empty.work-orders')}
      views={VIEWS}
      columns={[
        'code',
        captionOf('Item', 'outputItemCode'),
        baseQuantityIn('outputQuantity', 'outputItemCode'),
        'dueDate',
        'status',
      ]}
      actions={<NextActions actions={[{ ...create, rank: 'next' }]} />}
    />
  );
}

export function BillList() {
  const { t } = useTranslation();
  return (
    <FlowList
      path="/production/bills-of-materials"
      hint={t('production.empty.bills')}
      columns={[
        'itemCode',
        nameOf('Item', 'itemCode'),
        baseQuantityIn('quantity', 'itemCode'),
        { name: 'components.length', kind: 'integer', label: t('field.components') },
        linkTo('Routing', 'routingCode'),
      ]}
    />
  );
}
