import { Badge, Button, Menu, Stack } from '@mantine/core';
import {
  IconCalendarRepeat,
  IconChevronDown,
  IconCode,
  IconDownload,
  IconFileText,
  IconHourglass,
  IconSettings,
} from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useNavigate } from 'react-router';
import { useCan } from '../../../account/account.js';
import { request, type Schemas } from '../../../api/client.js';
import { download, fetchFile } from '../../../api/download.js';
import { PendingPage } from '../../../kit/pending-page.js';
import { isSame } from '../../../kit/form/form-data.js';
import { SchemaForm } from '../../../kit/form/schema-form.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import { Empty, ErrorAlert } from '../../../kit/states.js';
import { reportAddress, useReportPath } from '../addresses.js';
import type { Format } from '../formats.js';
import { useOrder, type Order } from '../parameters/use-order.js';
import { PdfPreview } from '../pdf/pdf-preview.js';
import { EDIT, SCHEDULE } from '../permissions.js';
import classes from '../reports.module.css';
import { FormatMenu } from './format-menu.js';

export function ReportScreen() {
  const ordering = useOrder(useReportPath());
  if (ordering.form.data) return <Report {...ordering} />;
  return <PendingPage query={ordering.form} />;
}

function Report({ form, order, fields, hasFields, isComplete }: ReturnType<typeof useOrder>) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  // A report that needs no answer from the user is shown at once.
  const [shown, setShown] = useState(isComplete ? order : undefined);
  const preview = useQuery({
    queryKey: ['report-preview', shown],
    queryFn: ({ signal }) => fetchFile('/reports/run', { method: 'POST', body: shown, signal }),
    enabled: shown !== undefined,
    staleTime: Infinity,
    gcTime: 0,
  });
  const downloading = useMutation({
    mutationFn: (format: Format) => download('/reports/run', { method: 'POST', body: { ...order, format } }),
  });
  const queueing = useMutation({
    mutationFn: (format: Format) =>
      request<Schemas['ReportRun']>('POST', '/reports/runs', { body: { ...order, format } }),
    onSuccess: ({ id }) => navigate(`/reports/runs/${id}`),
  });
  const error = queueing.error ?? downloading.error ?? preview.error;
  function show() {
    queueing.reset();
    downloading.reset();
    if (isSame(order, shown)) void preview.refetch();
    else setShown(order);
  }
  const actions = (
    <>
      <MoreMenu order={order} />
      <FormatMenu leftSection={<IconHourglass size={15} />} loading={queueing.isPending} onChoose={queueing.mutate}>
        {t('reports.queue')}
      </FormatMenu>
      <FormatMenu
        leftSection={<IconDownload size={15} />}
        loading={downloading.isPending}
        onChoose={downloading.mutate}
      >
        {t('action.download')}
      </FormatMenu>
    </>
  );
  return (
    <MenuPage title={form.data?.title} description={form.data?.description} actions={actions}>
      {!hasFields && <ErrorAlert error={error} />}
      <div className={classes.withSide}>
        {hasFields && (
          <Panel title={t('reports.parameters')}>
            <form
              onSubmit={(event) => {
                event.preventDefault();
                show();
              }}
            >
              <Stack>
                <SchemaForm {...fields} error={error} />
                <Button type="submit">{t('reports.show')}</Button>
              </Stack>
            </form>
          </Panel>
        )}
        <div className={classes.preview}>
          <PdfPreview
            file={preview.data}
            isBusy={preview.isFetching}
            badge={
              preview.data && !isSame(order, shown) && <Badge color="yellow">{t('reports.preview.other-values')}</Badge>
            }
          >
            <Empty
              icon={IconFileText}
              title={t('reports.preview.none')}
              hint={hasFields && t('reports.preview.hint')}
              action={!hasFields && <Button onClick={show}>{t('action.retry')}</Button>}
            />
          </PdfPreview>
        </div>
      </div>
    </MenuPage>
  );
}

function MoreMenu({ order }: { order: Order }) {
  const { t } = useTranslation();
  const can = useCan();
  const links = [
    [SCHEDULE, '/reports/schedules/new', t('reports.schedule.this'), IconCalendarRepeat],
    [EDIT, reportAddress('edit', order.path), t('reports.edit'), IconCode],
    [EDIT, reportAddress('manage', order.path), t('reports.manage'), IconSettings],
  ] as const;
  const allowed = links.filter(([permission]) => can(permission));
  if (allowed.length === 0) return null;
  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />}>
          {t('reports.more')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {allowed.map(([, to, label, Icon]) => (
          <Menu.Item key={to} component={Link} to={to} state={order} leftSection={<Icon size={15} />}>
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
