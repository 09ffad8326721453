import { ActionIcon } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Row } from '../../api/client.js';
import { lazyPart } from '../../frame/area.js';
import { NextActions, type NextAction } from '../flows/next-actions.js';
import { MOVEMENTS } from '../flows/movements-panel.js';
import { useHandMovements } from './use-hand-movements.js';
import { useNewTransfer } from './transfers.js';

const ImportDialog = lazyPart(() => import('../../kit/table/import-dialog.js'), 'ImportDialog');

export function StockActions() {
  const { t } = useTranslation();
  const { receive, issue, scrap } = useHandMovements();
  const opening: NextAction = {
    label: t('stock.import'),
    permission: 'inventory.opening-stock.import',
    when: true,
    rank: 'rare',
    dialog: (onClose) => (
      <ImportDialog
        path="/inventory/opening-stock/import"
        fields={[
          { name: 'quantity', kind: 'decimal' },
          { name: 'date', kind: 'day' },
          { name: 'unitCost', kind: 'money' },
          { name: 'value', kind: 'money', label: t('stock.value') },
        ]}
        onClose={onClose}
      />
    ),
  };
  return <NextActions actions={[scrap('rare'), opening, issue(), receive('next')]} />;
}

/** What can be done with an item's stock at one location. */
export function BalanceMenu({ balance }: { balance: Row }) {
  const { t } = useTranslation();
  const { itemCode, locationCode, locationType } = balance as Record<string, string> & {
    itemCode: string;
    locationCode: string;
  };
  const { receive, issue, scrap, release } = useHandMovements({ itemCode, locationCode });
  const transfer = useNewTransfer({ fromLocationCode: locationCode, lines: [{ itemCode }] });
  const ledger: NextAction = {
    label: t('flow.movements'),
    when: true,
    rank: 'rare',
    to: `${MOVEMENTS}?${new URLSearchParams({ itemCode, locationCode }).toString()}`,
  };
  const moves: NextAction[] =
    locationType === 'QUARANTINE'
      ? [release('rare')]
      : [receive('rare'), issue('rare'), { ...transfer, label: t('stock.transfer'), rank: 'rare' }];
  return (
    <NextActions
      actions={[ledger, ...moves, scrap('rare')]}
      opener={
        <ActionIcon variant="subtle" color="gray" aria-label={t('stock.actions-for', { itemCode, locationCode })}>
          <IconDots size={16} />
        </ActionIcon>
      }
    />
  );
}
