import { Anchor, Button, Text } from '@mantine/core';
import { IconDownload, IconTrash, IconUpload } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { request } from '../../../api/client.js';
import { download } from '../../../api/download.js';
import { RowCommand } from '../../../kit/commands.js';
import { Panel } from '../../../kit/page.js';
import { RowsTable } from '../../../kit/table/rows-table.js';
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
  const query = { path, name };
  return (
    <>
      {!sharedBy && name !== definition.template && (
        <RowCommand
          icon={IconTrash}
          label={t('action.remove')}
          subject={name}
          question={{
            title: t('reports.file.remove', { name }),
            message: t('reports.file.remove.hint'),
            tone: 'danger',
          }}
          act={() => request('DELETE', '/reports/library/file', { query: { ...query, baseVersion: version } })}
        />
      )}
      <RowCommand
        icon={IconDownload}
        label={t('action.download')}
        subject={name}
        act={() => download('/reports/library/file', { query })}
      />
    </>
  );
}
