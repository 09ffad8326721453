import { Stack } from '@mantine/core';
import { IconEye, IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import i18next from 'i18next';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { answer, api, type Schemas } from '../../../api/client.js';
import { fieldLabel } from '../../../i18n/labels.js';
import { IconButton, RowCommand } from '../../../kit/commands.js';
import { Dialog } from '../../../kit/dialog.js';
import { Facts } from '../../../kit/fields/facts.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import { Cause } from '../cause.js';
import { isChangeable, type JobListProps } from './job.js';

export type Run = Schemas['JobRunRecord'];

const STATUSES = ['QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED'];
const REFRESH_MS = 5000;
const WATCH_MS = 1000;

function columns(): Column<Run>[] {
  const unlabelled: Column<Run>[] = [
    { name: 'handlerKey' },
    { name: 'status', kind: 'status' },
    { name: 'startedAt', kind: 'instant' },
    { name: 'duration', kind: 'integer', render: durationOf },
    { name: 'attempts', kind: 'integer' },
    { name: 'actor', render: ({ actor, scheduleKey }) => scheduleKey ?? actor.replace(/^user:/, '') },
  ];
  return unlabelled.map((column) => ({ ...column, label: fieldLabel(column.name, 'Job') }));
}

function durationOf({ startedAt, finishedAt }: Run): string {
  if (!startedAt || !finishedAt) return '';
  return i18next.t('jobs.seconds', { seconds: (Date.parse(finishedAt) - Date.parse(startedAt)) / 1000 });
}

export function Runs({ keys }: JobListProps) {
  const { t } = useTranslation();
  const mayCancel = useCan()('jobs.job.run');
  const [opened, setOpened] = useState<Run>();
  const actions = (run: Run) => (
    <>
      {mayCancel && run.status === 'QUEUED' && isChangeable(run.handlerKey) && (
        <RowCommand
          icon={IconX}
          label={t('jobs.cancel')}
          act={() => api.POST('/jobs/runs/{id}/cancel', { params: { path: run } })}
        />
      )}
      <IconButton icon={IconEye} label={t('system.details')} subject={run.handlerKey} onClick={() => setOpened(run)} />
    </>
  );
  return (
    <>
      <DataTable<Run>
        path="/jobs/runs"
        label={t('jobs.runs')}
        columns={[...columns(), { name: 'error', label: t('system.error') }]}
        filters={[
          { name: 'handlerKey', label: t('field.Job.handlerKey'), kind: 'choice', values: keys },
          { name: 'status', kind: 'status', values: STATUSES },
          { name: 'scheduleKey', label: t('jobs.schedule') },
        ]}
        rowActions={actions}
        refetchInterval={REFRESH_MS}
        empty={<Empty title={t('jobs.runs.none')} hint={t('jobs.runs.hint')} />}
      />
      {opened && <RunDialog run={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

/** Follows the run until it has ended. */
export function RunDialog({ run: given, onClose }: { run: Run; onClose: () => void }) {
  const { t } = useTranslation();
  const { data: run } = useQuery({
    queryKey: ['job-run', given.id],
    queryFn: () => answer(api.GET('/jobs/runs/{id}', { params: { path: given } })),
    initialData: given,
    refetchInterval: ({ state }) => ['QUEUED', 'RUNNING'].includes(state.data?.status ?? '') && WATCH_MS,
  });
  return (
    <Dialog title={run.handlerKey} size="lg" onClose={onClose}>
      <Stack>
        <Facts
          record={run}
          fields={[...columns().slice(1), { name: 'correlationId', label: t('system.correlation') }]}
        />
        {run.error && <Cause title={t('system.error')} text={run.error} />}
      </Stack>
    </Dialog>
  );
}
