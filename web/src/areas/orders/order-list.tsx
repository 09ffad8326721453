import { useTranslation } from 'react-i18next';
import { FlowList } from '../flows/flow-list.js';
import { summaryColumns } from './order-columns.js';
import { useSide } from './sides.js';

export function OrderList() {
  const { t } = useTranslation();
  const { entity, path, verbs, partlyDelivered, delivered } = useSide();
  const views = {
    all: {},
    unconfirmed: { status: ['DRAFT', 'QUOTED'] },
    [`to-${verbs.deliver}`]: { status: ['CONFIRMED', partlyDelivered] },
    [`to-${verbs.invoice}`]: {
      status: ['CONFIRMED', partlyDelivered, delivered, 'CLOSED'],
      invoiceStatus: ['NOT_INVOICED', 'PARTLY_INVOICED'],
    },
  };
  const columns = [
    'code',
    { name: 'partnerName', kind: 'longText' as const, label: t(`field.${entity}.partnerCode`) },
    ...summaryColumns(),
  ];
  return <FlowList key={path} {...{ path, views, columns }} hint={t(`orders.empty.${entity}`)} />;
}
