import { useTranslation } from 'react-i18next';
import type { Row } from '../../api/client.js';
import type { NextAction } from '../flows/next-actions.js';
import { useCreating } from '../flows/use-steps.js';
import { useUsualLocation } from '../flows/use-usual-location.js';

const GOODS = ['itemCode', 'locationCode', 'quantity', 'uomCode'];
const DETAILS = ['date', 'note'];

/** The movements that are entered by hand, as actions whose dialogs start with these values. */
export function useHandMovements(initial: Row = {}) {
  const { t } = useTranslation();
  const location = useUsualLocation('movement');
  const movement = useCreating('StockMovement');
  const release = useCreating('StockMovement', '/inventory/releases');
  const asking = (verb: string, rank: NextAction['rank']) => ({
    rank,
    label: t(`stock.${verb}`),
    title: t(`stock.${verb}`),
    action: t('stock.book'),
    done: t('stock.booked'),
    offers: { itemCode: { itemType: 'GOOD' } },
    initial: { locationCode: location.code, ...initial },
    onSuccess: location.remember,
  });
  return {
    receive: (rank?: NextAction['rank']) =>
      movement({
        ...asking('receive', rank),
        fields: [...GOODS, 'unitCost', ...DETAILS],
        fixed: { reason: 'RECEIPT' },
      }),
    issue: (rank?: NextAction['rank']) =>
      movement({ ...asking('issue', rank), fields: [...GOODS, ...DETAILS], fixed: { reason: 'ISSUE' } }),
    scrap: (rank?: NextAction['rank']) =>
      movement({ ...asking('scrap', rank), fields: [...GOODS, ...DETAILS], fixed: { reason: 'SCRAP' } }),
    release: (rank?: NextAction['rank']) =>
      release({ ...asking('release', rank), fields: [...GOODS, 'toLocationCode', ...DETAILS] }),
  };
}
