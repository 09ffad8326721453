import { Button } from '@mantine/core';
import { IconDownload, IconHourglass } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { request } from '../../../api/client.js';
import { download } from '../../../api/download.js';
import { RowCommand } from '../../../kit/commands.js';
import { Empty } from '../../../kit/states.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import { useAction } from '../../../kit/use-action.js';
import { useReportTitles } from '../library/use-reports.js';
import { loginOf } from '../../../account/login-of.js';
import { OVERSEE } from '../permissions.js';
import { isUnderWay, type Run } from './run.js';

const REFRESH_MS = 3000;

/** All runs that the user may see, or those of one schedule. */
export function RunsTable({ scheduleId, title }: { scheduleId?: string; title?: string }) {
  const { t } = useTranslation();
  const can = useCan();
  const titleOf = useReportTitles();
  const columns: Column<Run>[] = [
    {
      name: 'path',
      label: t('reports.report'),
      render: ({ path, label }) => [titleOf(path), label ?? []].flat().join(' · '),
    },
    { name: 'status', kind: 'status' },
    { name: 'format', label: t('reports.format'), render: ({ format }) => format.toUpperCase() },
    { name: 'pages', label: t('reports.run.pages'), kind: 'integer' },
    { name: 'size', kind: 'size', optional: true },
    { name: 'mailStatus', label: t('reports.mail'), render: (run) => <MailState run={run} /> },
    {
      name: 'owner',
      label: t('reports.by'),
      optional: !can(OVERSEE) || scheduleId !== undefined,
      render: ({ owner }) => loginOf(owner),
    },
    { name: 'createdAt', kind: 'instant' },
  ];
  return (
    <DataTable<Run>
      title={title}
      label={t('reports.runs')}
      path="/reports/runs"
      query={{ scheduleId }}
      pageSize={scheduleId ? 10 : 50}
      refetchInterval={REFRESH_MS}
      columns={columns}
      filters={[
        { name: 'status', kind: 'status', values: ['QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED'] },
        { name: 'mailStatus', label: t('reports.mail'), kind: 'status', values: ['PENDING', 'SENT', 'FAILED'] },
      ]}
      rowLink={({ id }) => `/reports/runs/${id}`}
      rowActions={(run) => <RunActions run={run} />}
      empty={
        <Empty icon={IconHourglass} title={t('reports.runs.none')} hint={!scheduleId && t('reports.runs.none.hint')} />
      }
    />
  );
}

export function MailState({ run: { mailStatus } }: { run: Run }) {
  return mailStatus && <StatusBadge status={mailStatus} color={mailStatus === 'SENT' ? 'green' : undefined} />;
}

function RunActions({ run }: { run: Run }) {
  const { t } = useTranslation();
  const cancelling = useAction(() => request('POST', `/reports/runs/${run.id}/cancel`));
  return (
    <>
      {isUnderWay(run) && (
        <Button variant="subtle" size="compact-sm" loading={cancelling.isPending} onClick={() => cancelling.mutate()}>
          {t('reports.run.cancel')}
        </Button>
      )}
      {run.downloadUrl && (
        <RowCommand
          icon={IconDownload}
          label={t('action.download')}
          act={() => download(`/reports/runs/${run.id}/result`)}
        />
      )}
    </>
  );
}
