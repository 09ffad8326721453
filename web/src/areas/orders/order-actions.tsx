import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { request, type Schemas } from '../../api/client.js';
import { lazyPart } from '../../frame/area.js';
import { NextActions, type NextAction } from '../flows/next-actions.js';
import { useCreating, useSteps } from '../flows/use-steps.js';
import { useUsualLocation } from '../flows/use-usual-location.js';
import { SALES, type Order, type Side } from './sides.js';

const PartDialog = lazyPart(() => import('./parts/part-dialog.js'), 'PartDialog');

type Remaining = Schemas['Remaining'];

export function OrderActions({ side, order }: { side: Side; order: Order }) {
  const { t } = useTranslation();
  const { atOnce, asking, editing, offerOf } = useSteps(side.entity, order);
  const pickList = useCreating('PickList');
  const inspection = useCreating('Inspection');
  const url = `${side.path}/${order.id}`;
  const { data: remaining } = useQuery({
    queryKey: ['remaining', url],
    queryFn: () => request<Remaining>('GET', `${url}/remaining`),
  });
  const allows = (verb: string) => order.actions.includes(verb);
  const goods = order.lines.filter(({ itemType }) => itemType === 'GOOD');
  const location = useUsualLocation(side.verbs.deliver);

  function part(step: keyof Remaining, rank: NextAction['rank']): NextAction {
    const left = remaining?.[step] ?? [];
    return {
      ...offerOf(side.verbs[step], { when: left.length > 0, rank }),
      dialog: (onClose) => <PartDialog {...{ side, order, step, left, location, onClose }} />,
    };
  }
  const edit = editing({ when: true, fields: ['deliveryDate', 'reference', 'note', 'ext'] });
  const actions = [
    allows('edit') ? { ...edit, to: `${url}/edit` } : edit,
    atOnce('quote', { when: allows('quote') }),
    atOnce('confirm', { when: allows('confirm'), rank: 'next' }),
    part('deliver', 'next'),
    part('invoice', 'next'),
    pickList({
      label: t('orders.make-pick-list'),
      when: side === SALES && allows('ship') && goods.length > 0,
      rank: 'rare',
      fields: ['fromLocationCode', 'toLocationCode', 'note'],
      fixed: { salesOrderCode: order.code },
    }),
    inspection({
      label: t('flow.inspect'),
      when: side !== SALES && goods.some(({ deliveredQuantity }) => deliveredQuantity > 0),
      rank: 'rare',
      fields: ['itemCode', 'note'],
      initial: { itemCode: goods.length === 1 ? goods[0]?.itemCode : undefined },
      fixed: { sourceCode: order.code },
    }),
    part('return', 'rare'),
    part('credit', 'rare'),
    {
      label: t('orders.copy'),
      when: true,
      rank: 'rare' as const,
      permission: `${side.permissions}.create`,
      to: `${side.path}/new?copyOf=${order.id}`,
    },
    asking('close', { when: allows('close'), rank: 'rare' }),
    asking('cancel', { when: allows('cancel'), rank: 'rare', tone: 'danger' }),
  ];
  return <NextActions actions={actions} />;
}
