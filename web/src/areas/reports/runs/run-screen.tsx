import { Alert, Button, Progress, Stack, Text } from '@mantine/core';
import { IconDownload, IconMail } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate, useParams } from 'react-router';
import { request } from '../../../api/client.js';
import { download, fetchFile } from '../../../api/download.js';
import { Facts, type Fact } from '../../../kit/fields/facts.js';
import { describeField } from '../../../kit/fields/field.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import { DeleteButton } from '../../../kit/record/delete-button.js';
import { ErrorAlert, Loaded } from '../../../kit/states.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { notifyFailure, useAction } from '../../../kit/use-action.js';
import { schemaOfValue } from '../../../metadata/schema.js';
import { formatLabel } from '../formats.js';
import { useReportTitles } from '../library/use-reports.js';
import { loginOf } from '../../../account/login-of.js';
import { useReportForm } from '../parameters/use-report-form.js';
import { PdfPreview } from '../pdf/pdf-preview.js';
import classes from '../reports.module.css';
import { isUnderWay, type Run } from './run.js';
import { MailState } from './runs-table.js';

const REFRESH_MS = 1000;
/** A larger result is fetched only when the user asks for it. */
const MAX_PREVIEW_BYTES = 20_000_000;

export function RunScreen() {
  const url = `/reports/runs/${encodeURIComponent(useParams().id ?? '')}`;
  const titleOf = useReportTitles();
  const query = useQuery({
    queryKey: ['record', url],
    queryFn: () => request<Run>('GET', url),
    refetchInterval: ({ state: { data } }) =>
      data && (isUnderWay(data) || data.mailStatus === 'PENDING') ? REFRESH_MS : false,
  });
  const run = query.data;
  return (
    <MenuPage
      title={run && titleOf(run.path)}
      description={run?.label}
      badge={run && <StatusBadge status={run.status} />}
      actions={run && <Actions run={run} url={url} />}
    >
      <Loaded query={query}>{(loaded) => <Details run={loaded} url={url} />}</Loaded>
    </MenuPage>
  );
}

function Details({ run, url }: { run: Run; url: string }) {
  const { t } = useTranslation();
  const declared = useReportForm(run.path, run.recordId ?? undefined, {}).data?.schema.properties;
  const names = Object.keys({ ...declared, ...run.parameters }).filter((name) => name in run.parameters);
  const parameters = names.map((name) =>
    describeField(`parameters.${name}`, declared?.[name] ?? schemaOfValue(run.parameters[name])),
  );
  const mail: Fact<Run>[] = [
    { name: 'mailTo', label: t('reports.mail.to') },
    { name: 'mailStatus', label: t('reports.mail'), render: () => <MailState run={run} /> },
  ];
  const facts: Fact<Run>[] = [
    { name: 'format', label: t('reports.format'), render: ({ format }) => formatLabel(format) },
    ...parameters,
    { name: 'owner', label: t('reports.by'), render: ({ owner }) => loginOf(owner) },
    { name: 'createdAt', kind: 'instant' },
    { name: 'finishedAt', label: t('reports.run.finished'), kind: 'instant' },
    { name: 'size', kind: 'size' },
    { name: 'expiresAt', label: t('reports.run.expires'), kind: 'instant' },
    ...(run.mailTo.length > 0 ? mail : []),
  ];
  const canPreview = run.downloadUrl !== null && run.format === 'pdf' && (run.size ?? 0) <= MAX_PREVIEW_BYTES;
  return (
    <>
      <ErrorAlert error={run.error} />
      {run.mailError && (
        <Alert color="yellow" p="sm" title={t('reports.mail')}>
          {run.mailError}
        </Alert>
      )}
      {isUnderWay(run) && (
        <Panel>
          <Stack gap="xs">
            <Text size="sm" fw={500} role="status">
              {run.status === 'QUEUED' ? t('reports.run.waiting') : t('reports.run.progress', { count: run.pages })}
            </Text>
            <Progress value={100} animated aria-hidden />
            <Text size="xs" c="dimmed">
              {t('reports.run.leave')}
            </Text>
          </Stack>
        </Panel>
      )}
      <div className={classes.withSide}>
        <Panel>
          <Facts record={run} fields={facts} />
        </Panel>
        {canPreview && <Result url={`${url}/result`} />}
      </div>
    </>
  );
}

function Result({ url }: { url: string }) {
  const result = useQuery({
    queryKey: ['run-result', url],
    queryFn: ({ signal }) => fetchFile(url, { signal }),
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <div className={classes.preview}>
      <PdfPreview file={result.data} isBusy={result.isFetching}>
        <Loaded query={result}>{() => null}</Loaded>
      </PdfPreview>
    </div>
  );
}

function Actions({ run, url }: { run: Run; url: string }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const cancelling = useAction(() => request('POST', `${url}/cancel`));
  const mailing = useAction(() => request('POST', `${url}/mail`));
  const downloading = useMutation({ mutationFn: () => download(`${url}/result`), onError: notifyFailure });
  const deleting = useMutation({
    mutationFn: () => request('DELETE', url),
    onError: notifyFailure,
    onSuccess: () => navigate('/reports/runs', { replace: true }),
  });
  if (isUnderWay(run)) {
    return (
      <Button variant="default" loading={cancelling.isPending} onClick={() => cancelling.mutate()}>
        {t('reports.run.cancel')}
      </Button>
    );
  }
  return (
    <>
      <DeleteButton question={t('reports.run.delete')} hint={t('record.delete.hint')} deleting={deleting} />
      {run.mailStatus === 'FAILED' && (
        <Button
          variant="default"
          leftSection={<IconMail size={15} />}
          loading={mailing.isPending}
          onClick={() => mailing.mutate()}
        >
          {t('reports.mail.again')}
        </Button>
      )}
      {run.downloadUrl && (
        <Button
          leftSection={<IconDownload size={15} />}
          loading={downloading.isPending}
          onClick={() => downloading.mutate()}
        >
          {t('action.download')}
        </Button>
      )}
    </>
  );
}
