import { useTranslation } from 'react-i18next';
import { FlowList } from '../flows/flow-list.js';
import { captionOf, nameOf, quantityIn } from '../flows/names.js';
import { NextActions } from '../flows/next-actions.js';
import { useCreating } from '../flows/use-steps.js';

export function InspectionList() {
  const { t } = useTranslation();
  const create = useCreating('Inspection')({
    rank: 'next',
    fields: ['sourceCode', 'itemCode', 'note'],
    required: ['sourceCode'],
  });
  return (
    <FlowList
      path="/quality/inspections"
      hint={t('quality.empty.inspections')}
      views={{ all: {}, 'to-inspect': { status: 'PENDING' }, quarantine: { 'heldQuantity.gt': 0 } }}
      columns={[
        'code',
        captionOf('Item', 'itemCode'),
        'sourceCode',
        quantityIn('quantity'),
        'rejectedQuantity',
        'status',
      ]}
      actions={<NextActions actions={[create]} />}
    />
  );
}

export function PlanList() {
  const { t } = useTranslation();
  return (
    <FlowList
      path="/quality/plans"
      hint={t('quality.empty.plans')}
      columns={[
        'itemCode',
        nameOf('Item', 'itemCode'),
        'onReceipt',
        'onProduction',
        { name: 'checks.length', kind: 'integer', label: t('field.checks') },
      ]}
    />
  );
}
