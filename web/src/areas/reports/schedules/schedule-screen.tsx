import { Alert, Button, Stack, Text } from '@mantine/core';
import { IconPlayerPause, IconPlayerPlay } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate, useParams } from 'react-router';
import { useAccount, useCan } from '../../../account/account.js';
import { request, type Schemas } from '../../../api/client.js';
import { useFormat } from '../../../i18n/use-format.js';
import { PendingPage } from '../../../kit/pending-page.js';
import { Panel } from '../../../kit/page.js';
import { DeleteButton } from '../../../kit/record/delete-button.js';
import { RecordPage } from '../../../kit/record/record-page.js';
import { notifyDone, notifyFailure, useAction } from '../../../kit/use-action.js';
import { loginOf } from '../../../account/login-of.js';
import { RUN } from '../permissions.js';
import { RunsTable } from '../runs/runs-table.js';
import type { Schedule } from './schedule-draft.js';
import { ScheduleForm } from './schedule-form.js';
import { ScheduleState } from './schedule-state.js';
import { describeCron } from './timing-words.js';

export function ScheduleScreen() {
  const { t } = useTranslation();
  const format = useFormat();
  const can = useCan();
  const { username } = useAccount();
  const url = `/reports/schedules/${encodeURIComponent(useParams().id ?? '')}`;
  const query = useQuery({ queryKey: ['record', url], queryFn: () => request<Schedule>('GET', url) });
  const schedule = query.data;
  if (!schedule) {
    return <PendingPage query={query} />;
  }
  const owner = loginOf(schedule.owner);
  const isOwn = owner === username;
  const next = schedule.nextRunTimes.length > 0 && (
    <Panel title={t('reports.schedule.next-runs')}>
      <Stack gap={4}>
        {schedule.nextRunTimes.map((time) => (
          <Text key={time} size="sm">
            {format.instant(time)}
          </Text>
        ))}
      </Stack>
    </Panel>
  );
  return (
    <RecordPage
      entity="ReportSchedule"
      record={schedule}
      description={`${describeCron(schedule.cronExpression)} (${schedule.timeZone})`}
      state={<ScheduleState schedule={schedule} />}
      actions={<Actions {...{ schedule, url, isOwn }} />}
      side={next}
    >
      {schedule.lastError && (
        <Alert color="red" p="sm" title={t('reports.schedule.failed')}>
          {schedule.lastError}
        </Alert>
      )}
      {!isOwn && <Alert p="sm">{t('reports.schedule.not-own', { owner })}</Alert>}
      <ScheduleForm
        schedule={schedule}
        readOnly={!isOwn}
        onSave={(body) => request<Schedule>('PATCH', url, { body })}
      />
      {can(RUN) && <RunsTable scheduleId={schedule.id} title={t('reports.runs')} />}
    </RecordPage>
  );
}

function Actions({
  schedule: { name, paused, version },
  url,
  isOwn,
}: {
  schedule: Schedule;
  url: string;
  isOwn: boolean;
}) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const pausing = useAction(() => request('PATCH', url, { body: { paused: !paused, version } }));
  const firing = useAction(() => request<Schemas['Firing']>('POST', `${url}/run`), {
    onSuccess: ({ count }) => notifyDone(t('reports.schedule.fired', { count })),
  });
  const deleting = useMutation({
    mutationFn: () => request('DELETE', url),
    onError: notifyFailure,
    onSuccess: () => navigate('/reports/schedules', { replace: true }),
  });
  const Icon = paused ? IconPlayerPlay : IconPlayerPause;
  return (
    <>
      <DeleteButton
        question={t('record.delete', { name })}
        hint={t('reports.schedule.delete.hint')}
        deleting={deleting}
      />
      {(isOwn || !paused) && (
        <Button
          variant="default"
          leftSection={<Icon size={15} />}
          loading={pausing.isPending}
          onClick={() => pausing.mutate()}
        >
          {paused ? t('reports.schedule.resume') : t('reports.schedule.pause')}
        </Button>
      )}
      {isOwn && (
        <Button variant="default" loading={firing.isPending} onClick={() => firing.mutate()}>
          {t('reports.schedule.fire')}
        </Button>
      )}
    </>
  );
}
