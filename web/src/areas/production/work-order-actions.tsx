import { Decimal } from 'decimal.js';
import { useTranslation } from 'react-i18next';
import type { Row, Schemas } from '../../api/client.js';
import type { RecordPartProps } from '../../frame/area.js';
import { NextActions } from '../flows/next-actions.js';
import { useCreating, useSteps } from '../flows/use-steps.js';
import { useUsualLocation } from '../flows/use-usual-location.js';

const NOTES = ['dueDate', 'sourceReference', 'note', 'ext'];

export function useNewWorkOrder(initial: Row) {
  const fields = ['outputItemCode', 'outputQuantity', 'locationCode', ...NOTES];
  return useCreating('WorkOrder')({ fields, initial, offers: { outputItemCode: { itemType: 'GOOD' } } });
}

export function MakeFromBill({ record }: RecordPartProps) {
  const { t } = useTranslation();
  const create = useNewWorkOrder({ outputItemCode: record.itemCode, outputQuantity: record.quantity });
  return <NextActions actions={[{ ...create, label: t('production.make'), when: !record.archived }]} />;
}

export function WorkOrderActions({ order }: { order: Schemas['WorkOrder'] }) {
  const { t } = useTranslation();
  const { atOnce, asking, editing } = useSteps('WorkOrder', order);
  const inspection = useCreating('Inspection');
  const location = useUsualLocation('complete');
  const allows = (verb: string) => order.actions.includes(verb);
  const isCompleted = order.status === 'COMPLETED';
  const locationCode = order.locationCode ?? location.code;
  const unspoiled = Decimal.sub(order.outputQuantity, order.spoiledQuantity).toFixed();
  const actions = [
    editing({
      when: true,
      size: 'xl',
      fields: allows('edit') ? ['outputQuantity', 'locationCode', 'inputs', ...NOTES] : NOTES,
    }),
    atOnce('start', { when: allows('start'), rank: 'next' }),
    asking('complete', {
      when: allows('complete'),
      rank: 'next',
      size: 'xl',
      fields: ['quantity', 'locationCode', 'inputLocationCode', 'date', 'inputs'],
      required: ['locationCode'],
      initial: { quantity: unspoiled, locationCode },
      // An empty list would mean that nothing was used.
      prepare: ({ inputs, ...body }) => (Array.isArray(inputs) && inputs.length > 0 ? { ...body, inputs } : body),
      onSuccess: location.remember,
    }),
    inspection({
      label: t('flow.inspect'),
      when: isCompleted,
      rank: 'rare',
      fields: ['note'],
      fixed: { sourceCode: order.code },
    }),
    asking('scrap', {
      when: allows('scrap'),
      rank: 'rare',
      tone: 'danger',
      intro: t(isCompleted ? 'production.scrap.output' : 'production.scrap.materials'),
      fields: ['quantity', 'locationCode', ...(isCompleted ? [] : ['inputLocationCode']), 'date', 'note'],
      initial: { locationCode },
    }),
    asking('cancel', { when: allows('cancel'), rank: 'rare', tone: 'danger' }),
  ];
  return <NextActions actions={actions} />;
}
