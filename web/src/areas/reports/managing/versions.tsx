import { Badge, Button, Group } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { request, type Schemas } from '../../../api/client.js';
import { download } from '../../../api/download.js';
import { RowCommand } from '../../../kit/commands.js';
import { confirm } from '../../../kit/confirm.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import { useAction } from '../../../kit/use-action.js';
import { loginOf } from '../../../account/login-of.js';
import type { Entry } from './use-entry.js';

type Version = Schemas['ReportVersion'];

export function Versions({ entry, title }: { entry: Entry; title?: string }) {
  const { t } = useTranslation();
  const number = ({ version, isCurrent }: Version) => (
    <Group gap="xs" wrap="nowrap">
      {version}
      {isCurrent && <Badge color="green">{t('reports.version.current')}</Badge>}
    </Group>
  );
  return (
    <DataTable<Version>
      title={title}
      label={t('reports.versions')}
      path="/reports/library/versions"
      query={{ path: entry.path }}
      pageSize={10}
      columns={[
        { name: 'version', label: t('reports.version'), render: number },
        { name: 'comment', label: t('reports.comment'), kind: 'longText' },
        { name: 'createdAt', kind: 'instant' },
        { name: 'createdBy', label: t('reports.by'), render: ({ createdBy }) => loginOf(createdBy) },
      ]}
      rowActions={(version) => <VersionActions entry={entry} {...version} />}
      empty={<Empty title={t('reports.versions.none')} hint={t('reports.versions.none.hint')} />}
    />
  );
}

function VersionActions({ entry: { path, version: baseVersion }, version, isCurrent }: Version & { entry: Entry }) {
  const { t } = useTranslation();
  const comment = t('reports.restored', { version });
  const restoring = useAction(
    () => request('POST', '/reports/library/restore', { body: { path, version, baseVersion, comment } }),
    { done: comment },
  );
  const title = t('reports.restore', { version });
  async function askToRestore() {
    if (await confirm({ title, message: t('reports.restore.hint'), action: t('action.restore') })) restoring.mutate();
  }
  return (
    <>
      {!isCurrent && (
        <Button
          variant="subtle"
          size="compact-sm"
          aria-label={title}
          loading={restoring.isPending}
          onClick={() => void askToRestore()}
        >
          {t('action.restore')}
        </Button>
      )}
      <RowCommand
        icon={IconDownload}
        label={t('reports.version.download', { version })}
        act={() => download('/reports/library/download', { query: { path, version } })}
      />
    </>
  );
}
