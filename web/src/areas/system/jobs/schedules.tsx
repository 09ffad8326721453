import { IconCalendarTime, IconPlayerPause, IconPlayerPlay, IconTrash } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { createSearchParams } from 'react-router';
import { useCan } from '../../../account/account.js';
import { api, request, type Schemas } from '../../../api/client.js';
import { fieldLabel } from '../../../i18n/labels.js';
import { deletionOf, RowCommand } from '../../../kit/commands.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import { isChangeable, type JobListProps } from './job.js';

type Schedule = Schemas['Schedule'];

const COLUMNS: Column<Schedule>[] = [
  { name: 'scheduleKey' },
  { name: 'handlerKey' },
  { name: 'cronExpression' },
  { name: 'timeZone' },
  { name: 'nextRunTimes.0', kind: 'instant' },
  { name: 'status', kind: 'status' },
];

export function Schedules() {
  const { t } = useTranslation();
  const mayManage = useCan()('jobs.schedule.manage');
  function actions({ id, scheduleKey, paused }: Schedule) {
    const verb = paused ? 'resume' : 'pause';
    return (
      <>
        <RowCommand
          icon={paused ? IconPlayerPlay : IconPlayerPause}
          label={t(`jobs.${verb}`)}
          subject={scheduleKey}
          act={() => request('POST', `/jobs/scheduled/${id}/${verb}`)}
        />
        <RowCommand
          icon={IconTrash}
          label={t('action.delete')}
          subject={scheduleKey}
          question={deletionOf(scheduleKey, t('jobs.schedule.delete.hint'))}
          act={() => request('DELETE', `/jobs/scheduled/${id}`)}
        />
      </>
    );
  }
  return (
    <DataTable<Schedule>
      path="/jobs/scheduled"
      label={t('jobs.schedules')}
      columns={COLUMNS.map((column) => ({ ...column, label: fieldLabel(column.name, 'Job') }))}
      rowLink={({ scheduleKey }) => `?${createSearchParams({ scheduleKey })}`}
      rowActions={(schedule) => mayManage && isChangeable(schedule.handlerKey) && actions(schedule)}
      empty={<Empty icon={IconCalendarTime} title={t('jobs.schedules.none')} />}
    />
  );
}

export function ScheduleDialog({ keys, ...dialog }: JobListProps & { onSuccess: () => void; onClose: () => void }) {
  const { t } = useTranslation();
  const properties = {
    scheduleKey: { type: 'string', description: t('jobs.key.hint') },
    handlerKey: { type: 'string', enum: keys.filter(isChangeable) },
    cronExpression: { type: 'string', description: t('jobs.cron.hint') },
    timeZone: { type: 'string', default: new Intl.DateTimeFormat().resolvedOptions().timeZone },
    maxAttempts: { type: 'integer', default: 1 },
    data: { type: 'object', description: t('jobs.data.hint') },
  };
  return (
    <FormDialog
      {...dialog}
      title={t('jobs.schedule.new')}
      intro={t('jobs.schedule.hint')}
      scope="Job"
      schema={{ type: 'object', properties, required: ['scheduleKey', 'handlerKey', 'cronExpression'] }}
      action={t('action.create')}
      onSubmit={(body: Schemas['NewSchedule']) => api.POST('/jobs/scheduled', { body })}
      done={t('record.created')}
    />
  );
}
