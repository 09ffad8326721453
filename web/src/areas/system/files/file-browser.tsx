import { Anchor, Button, Group, TextInput } from '@mantine/core';
import { IconDownload, IconFolder, IconFolderUp, IconTrash, IconUpload } from '@tabler/icons-react';
import { Fragment, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { createSearchParams, Link, useSearchParams } from 'react-router';
import { useCan } from '../../../account/account.js';
import { request, type Schemas } from '../../../api/client.js';
import { download } from '../../../api/download.js';
import { deletionOf, IconButton, RowCommand } from '../../../kit/commands.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import { UploadDialog } from './upload-dialog.js';

type StoredFile = Schemas['FileView'];

const folderOf = (key: string) => key.slice(0, key.lastIndexOf('/') + 1);

/** The store has no folders, only keys. Each part of a key leads to all the files that share it. */
export function FileBrowser() {
  const { t } = useTranslation();
  const can = useCan();
  const [parameters, setParameters] = useSearchParams();
  const [isUploading, setUploading] = useState(false);
  const prefix = parameters.get('prefix') ?? '';
  const open = (next: string) => setParameters(next ? { prefix: next } : {});
  const toolbar = (
    <Group
      component="form"
      gap="xs"
      wrap="nowrap"
      w="min(32rem, 90%)"
      onSubmit={(event) => {
        event.preventDefault();
        open(event.currentTarget.querySelector('input')?.value ?? '');
      }}
    >
      <IconButton
        icon={IconFolderUp}
        label={t('files.up')}
        disabled={prefix === ''}
        onClick={() => open(folderOf(prefix.slice(0, -1)))}
      />
      <TextInput
        key={prefix}
        flex={1}
        aria-label={t('files.prefix')}
        placeholder={t('files.prefix')}
        leftSection={<IconFolder size={15} />}
        defaultValue={prefix}
      />
    </Group>
  );
  const actions = ({ key }: StoredFile) => (
    <>
      <RowCommand
        icon={IconDownload}
        label={t('action.download')}
        subject={key}
        act={() => download('/files/download', { query: { key } })}
      />
      {can('files.file.delete') && (
        <RowCommand
          icon={IconTrash}
          label={t('action.delete')}
          subject={key}
          question={deletionOf(key.slice(folderOf(key).length))}
          act={() => request('DELETE', '/files', { query: { key } })}
          done={t('record.deleted')}
        />
      )}
    </>
  );
  const upload = (
    <Button leftSection={<IconUpload size={15} />} onClick={() => setUploading(true)}>
      {t('action.upload')}
    </Button>
  );
  return (
    <MenuPage actions={can('files.file.write') && upload}>
      <DataTable<StoredFile>
        path="/files"
        query={{ prefix }}
        label={t('menu.files')}
        toolbar={toolbar}
        columns={[
          {
            name: 'key',
            label: t('files.file'),
            kind: 'longText',
            render: ({ key }) => <KeyParts of={key} below={folderOf(prefix)} />,
          },
          { name: 'size', kind: 'size' },
          { name: 'updatedAt', kind: 'instant' },
          { name: 'contentType', label: t('files.type'), optional: true },
          { name: 'sha256', label: 'SHA-256', optional: true },
        ]}
        rowActions={actions}
        empty={<Empty icon={IconFolder} title={t('files.none')} />}
      />
      {isUploading && <UploadDialog folder={folderOf(prefix)} onClose={() => setUploading(false)} />}
    </MenuPage>
  );
}

function KeyParts({ of: key, below }: { of: string; below: string }) {
  // The rows of the last prefix stay until those of the new one have come.
  const start = key.startsWith(below) ? below : '';
  const folders = key.slice(start.length).split('/');
  const name = folders.pop();
  return (
    <>
      {folders.map((folder, index) => (
        <Fragment key={index}>
          <Anchor
            component={Link}
            underline="always"
            to={`?${createSearchParams({ prefix: `${start}${folders.slice(0, index + 1).join('/')}/` })}`}
          >
            {folder}
          </Anchor>
          {' / '}
        </Fragment>
      ))}
      {name}
    </>
  );
}
