import { Alert, Button, Menu } from '@mantine/core';
import {
  IconArrowBackUp,
  IconChevronDown,
  IconCode,
  IconDownload,
  IconFolderSymlink,
  IconTrash,
  IconUsers,
} from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useNavigate } from 'react-router';
import { request } from '../../../api/client.js';
import { download } from '../../../api/download.js';
import { refreshRecords } from '../../../api/query-client.js';
import { entityLabel } from '../../../i18n/labels.js';
import { PendingPage } from '../../../kit/pending-page.js';
import { confirm } from '../../../kit/confirm.js';
import { Facts, type Fact } from '../../../kit/fields/facts.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import { notifyDone, notifyFailure } from '../../../kit/use-action.js';
import { reportAddress, useReportPath } from '../addresses.js';
import { Origin } from '../library/origin.js';
import { DefinitionDialog } from './definition-dialog.js';
import { MoveDialog, RolesDialog } from './entry-dialogs.js';
import { FilesPanel } from './files-panel.js';
import { entryQuery, type Entry } from './use-entry.js';
import { Versions } from './versions.js';

const DIALOGS = { definition: DefinitionDialog, roles: RolesDialog, move: MoveDialog };
type DialogName = keyof typeof DIALOGS;

export function ManageScreen() {
  const query = useQuery(entryQuery(useReportPath()));
  if (query.data) return <Manage entry={query.data} />;
  return <PendingPage query={query} />;
}

function Manage({ entry }: { entry: Entry }) {
  const { t } = useTranslation();
  const [open, setOpen] = useState<DialogName>();
  const OpenDialog = open && DIALOGS[open];
  const { dataSource = 'views' } = entry.definition;
  const facts: Fact<Entry>[] = [
    { name: 'path', label: t('reports.path') },
    { name: 'version', label: t('reports.version'), render: ({ version }) => version || t('reports.version.original') },
    { name: 'roles', render: ({ roles }) => roles.join(', ') || t('reports.roles.all') },
    { name: 'definition.permission', label: t('reports.permission') },
    {
      name: 'entity',
      label: t('reports.entity'),
      render: entry.entity ? () => entityLabel({ name: String(entry.entity) }) : undefined,
    },
    {
      name: 'dataSource',
      label: t('reports.source'),
      render: () => (dataSource === 'views' ? t('reports.source.views') : dataSource),
    },
  ];
  const actions = (
    <>
      <EntryMenu entry={entry} onOpen={setOpen} />
      {entry.kind === 'report' && (
        <Button variant="default" component={Link} to={reportAddress('view', entry.path)}>
          {t('reports.show')}
        </Button>
      )}
      <Button component={Link} to={reportAddress('edit', entry.path)} leftSection={<IconCode size={15} />}>
        {t('reports.edit')}
      </Button>
    </>
  );
  const redefine = (
    <Button variant="subtle" size="compact-sm" onClick={() => setOpen('definition')}>
      {t('action.edit')}
    </Button>
  );
  return (
    <MenuPage title={entry.title} badge={<Origin report={entry} />} description={entry.description} actions={actions}>
      {entry.hasNewerOriginal && (
        <Alert color="yellow" p="sm">
          {t('reports.newer-original.hint')}
        </Alert>
      )}
      <Panel title={t('reports.definition')} actions={redefine}>
        <Facts record={entry} fields={entry.kind === 'report' ? facts : facts.slice(0, 3)} />
      </Panel>
      <FilesPanel entry={entry} />
      <Versions entry={entry} title={t('reports.versions')} />
      {OpenDialog && <OpenDialog entry={entry} onClose={() => setOpen(undefined)} />}
    </MenuPage>
  );
}

function EntryMenu({ entry, onOpen }: { entry: Entry; onOpen: (dialog: DialogName) => void }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { path, title: name, owner, isOverridden } = entry;
  const dropping = useMutation({
    mutationFn: () => request('DELETE', '/reports/library/entry', { query: { path } }),
    onError: notifyFailure,
    onSuccess() {
      notifyDone(isOverridden ? t('reports.reset.done') : t('record.deleted'));
      return isOverridden ? refreshRecords() : navigate('/reports/library', { replace: true });
    },
  });
  const question = isOverridden
    ? { title: t('reports.reset'), message: t('reports.reset.hint'), action: t('reports.reset') }
    : { title: t('record.delete', { name }), message: t('reports.delete.hint'), action: t('action.delete') };
  const askToDrop = async () => (await confirm({ ...question, tone: 'danger' })) && dropping.mutate();
  const getZip = (version?: number) =>
    void download('/reports/library/download', { query: { path, version } }).catch(notifyFailure);
  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />} loading={dropping.isPending}>
          {t('reports.more')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item leftSection={<IconUsers size={15} />} onClick={() => onOpen('roles')}>
          {t('reports.roles')}
        </Menu.Item>
        <Menu.Item leftSection={<IconDownload size={15} />} onClick={() => getZip()}>
          {t('reports.zip')}
        </Menu.Item>
        {isOverridden && (
          <Menu.Item leftSection={<IconDownload size={15} />} onClick={() => getZip(0)}>
            {t('reports.zip.original')}
          </Menu.Item>
        )}
        {owner === 'user' && (
          <Menu.Item leftSection={<IconFolderSymlink size={15} />} onClick={() => onOpen('move')}>
            {t('reports.move')}
          </Menu.Item>
        )}
        {(isOverridden || owner === 'user') && (
          <Menu.Item
            color="red"
            leftSection={isOverridden ? <IconArrowBackUp size={15} /> : <IconTrash size={15} />}
            onClick={() => void askToDrop()}
          >
            {question.action}
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
