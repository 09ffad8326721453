import { Button } from '@mantine/core';
import { IconCalendarRepeat, IconPlus } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useCan } from '../../../account/account.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import { useReportTitles } from '../library/use-reports.js';
import { loginOf } from '../../../account/login-of.js';
import { OVERSEE } from '../permissions.js';
import type { Schedule } from './schedule-draft.js';
import { ScheduleState } from './schedule-state.js';
import { describeCron } from './timing-words.js';

export function SchedulesScreen() {
  const { t } = useTranslation();
  const can = useCan();
  const titleOf = useReportTitles();
  const recipientsOf = ({ mail, burst }: Schedule) =>
    !mail ? t('reports.mail.none') : burst ? t('reports.burst.recipients') : mail.to?.join(', ');
  const columns: Column<Schedule>[] = [
    { name: 'name' },
    { name: 'path', label: t('reports.report'), optional: true, render: ({ path }) => titleOf(path) },
    {
      name: 'cronExpression',
      label: t('reports.schedule.when'),
      kind: 'longText',
      render: ({ cronExpression }) => describeCron(cronExpression),
    },
    { name: 'nextRunTimes.0', label: t('reports.schedule.next'), kind: 'instant' },
    { name: 'mail', label: t('reports.mail.to'), kind: 'longText', render: recipientsOf },
    { name: 'owner', label: t('reports.by'), optional: !can(OVERSEE), render: ({ owner }) => loginOf(owner) },
    { name: 'status', render: (schedule) => <ScheduleState schedule={schedule} /> },
  ];
  const create = (
    <Button component={Link} to="/reports/schedules/new" leftSection={<IconPlus size={15} />}>
      {t('action.new')}
    </Button>
  );
  return (
    <MenuPage actions={create}>
      <DataTable<Schedule>
        path="/reports/schedules"
        label={t('reports.schedules')}
        columns={columns}
        rowLink={({ id }) => `/reports/schedules/${id}`}
        empty={
          <Empty
            icon={IconCalendarRepeat}
            title={t('reports.schedules.none')}
            hint={t('reports.schedules.none.hint')}
          />
        }
      />
    </MenuPage>
  );
}
