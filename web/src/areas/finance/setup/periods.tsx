import { IconLock, IconLockOpen } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { answer, api } from '../../../api/client.js';
import { useFormat } from '../../../i18n/use-format.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import { Empty, Loaded } from '../../../kit/states.js';
import { NextActions, type NextAction } from '../../flows/next-actions.js';
import { RouteDialog } from '../../flows/route-dialog.js';
import { usualPeriods } from '../statements/days.js';

export function Periods() {
  const { t } = useTranslation();
  const { day } = useFormat();
  const query = useQuery({ queryKey: ['periods'], queryFn: () => answer(api.GET('/finance/periods')) });
  const closed = query.data?.closedThrough;
  const change = (verb: string, initial: Record<string, string>, when: boolean): NextAction => {
    const label = t(`finance.periods.${verb}`);
    const wording = { title: label, action: label, intro: t(`finance.periods.${verb}.hint`) };
    return {
      label,
      when,
      permission: `finance.period.${verb}`,
      dialog: (onClose) => (
        <RouteDialog
          {...wording}
          {...{ initial, onClose }}
          route={`/finance/periods/${verb}`}
          entity="PeriodClosing"
          fields={Object.keys(initial)}
          size="md"
          done={t('record.saved')}
        />
      ),
    };
  };
  const actions: NextAction[] = [
    change('reopen', { from: `${closed?.slice(0, 7)}-01` }, Boolean(closed)),
    { ...change('close', { through: usualPeriods()['last-month'].to }, query.isSuccess), rank: 'next' },
  ];
  return (
    <MenuPage actions={<NextActions actions={actions} />}>
      <Panel>
        <Loaded query={query}>
          {() =>
            closed ? (
              <Empty
                icon={IconLock}
                title={t('finance.periods.closed', { day: day(closed) })}
                hint={t('finance.periods.closed.hint')}
              />
            ) : (
              <Empty icon={IconLockOpen} title={t('finance.periods.open')} hint={t('finance.periods.open.hint')} />
            )
          }
        </Loaded>
      </Panel>
    </MenuPage>
  );
}
