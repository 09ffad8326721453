import { ActionIcon, Anchor, Button, Text } from '@mantine/core';
import { IconDownload, IconTrash, IconUpload } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { request } from '../../../api/client.js';
import { download } from '../../../api/download.js';
import { confirm } from '../../../kit/confirm.js';
import { Panel } from '../../../kit/page.js';
import { RowsTable } from '../../../kit/table/rows-table.js';
import { notifyFailure, useAction } from '../../../kit/use-action.js';
import { reportAddress } from '../addresses.js';
import { UploadDialog } from './upload-dialog.js';
import { filesInOrder, isTextFile, type Entry } from './use-entry.js';

type ReportFile = Entry['files'][number];

export function FilesPanel({ entry }: { entry: Entry }) {
  const { t } = useTranslation();
  const [isUploading, setUploading] = useState(false);
  const link = ({ name }: ReportFile) =>
    isTextFile(name) ? (
      <Anchor
        component={Link}
        to={`${reportAddress('edit', entry.path)}?${new URLSearchParams({ file: name })}`}
        fw={500}
      >
        {name}
      </Anchor>
    ) : (
      name
    );
  const note = ({ name, sharedBy }: ReportFile) => (
    <Text span inherit c="dimmed">
      {name === entry.definition.template && t('reports.template')}
      {sharedBy && t('reports.file.shared', { path: sharedBy })}
    </Text>
  );
  const upload = (
    <Button
      variant="subtle"
      size="compact-sm"
      leftSection={<IconUpload size={14} />}
      onClick={() => setUploading(true)}
    >
      {t('reports.upload.files')}
    </Button>
  );
  return (
    <Panel title={t('reports.files')} padding={0} actions={upload}>
      <RowsTable
        label={t('reports.files')}
        rows={filesInOrder(entry)}
        columns={[
          { name: 'name', render: link },
          { name: 'note', render: note },
        ]}
        rowActions={(file) => <FileActions entry={entry} file={file} />}
      />
      {isUploading && <UploadDialog entry={entry} onClose={() => setUploading(false)} />}
    </Panel>
  );
}

function FileActions({
  entry: { path, version, definition },
  file: { name, sharedBy },
}: {
  entry: Entry;
  file: ReportFile;
}) {
  const { t } = useTranslation();
  const removing = useAction(() =>
    request('DELETE', '/reports/library/file', { query: { path, name, baseVersion: version } }),
  );
  const title = t('reports.file.remove', { name });
  async function askToRemove() {
    if (await confirm({ title, message: t('reports.file.remove.hint'), action: t('action.remove'), tone: 'danger' }))
      removing.mutate();
  }
  return (
    <>
      {!sharedBy && name !== definition.template && (
        <ActionIcon
          variant="subtle"
          color="gray"
          aria-label={title}
          loading={removing.isPending}
          onClick={() => void askToRemove()}
        >
          <IconTrash size={15} />
        </ActionIcon>
      )}
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={t('reports.file.download', { name })}
        onClick={() => void download('/reports/library/file', { query: { path, name } }).catch(notifyFailure)}
      >
        <IconDownload size={15} />
      </ActionIcon>
    </>
  );
}
