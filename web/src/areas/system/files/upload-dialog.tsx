import { Button, FileInput, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { request, type Schemas } from '../../../api/client.js';
import { confirm } from '../../../kit/confirm.js';
import { Dialog, DialogButtons } from '../../../kit/dialog.js';
import { ErrorAlert } from '../../../kit/states.js';
import { useSave } from '../../../kit/use-action.js';

export function UploadDialog({ folder: given, onClose }: { folder: string; onClose: () => void }) {
  const { t } = useTranslation();
  const [folder, setFolder] = useState(given);
  const [files, setFiles] = useState<File[]>([]);
  /** The server replaces a file without a word. */
  async function mayStore(key: string): Promise<boolean> {
    const [first] = await request<Schemas['FileView'][]>('GET', '/files', { query: { prefix: key, limit: 1 } });
    if (first?.key !== key) return true;
    return confirm({
      title: t('files.replace.question'),
      message: t('files.replace.hint', { key }),
      action: t('files.replace'),
      tone: 'danger',
    });
  }
  const uploading = useSave(
    async () => {
      for (const file of files) {
        const key = [...folder.split('/').filter(Boolean), file.name].join('/');
        if (await mayStore(key)) await request('PUT', '/files', { query: { key }, body: file });
        setFiles((left) => left.filter((other) => other !== file));
      }
    },
    { onSuccess: onClose },
  );
  return (
    <Dialog title={t('action.upload')} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!uploading.isPending) uploading.mutate();
        }}
      >
        <Stack>
          <ErrorAlert error={uploading.error} />
          <FileInput
            multiple
            label={t('menu.files')}
            placeholder={t('import.choose')}
            data-autofocus
            value={files}
            onChange={setFiles}
          />
          <TextInput
            label={t('files.folder')}
            description={t('files.folder.hint')}
            value={folder}
            onChange={(event) => setFolder(event.target.value)}
          />
        </Stack>
        <DialogButtons>
          <Button variant="default" onClick={onClose}>
            {t('action.cancel')}
          </Button>
          <Button type="submit" disabled={files.length === 0} loading={uploading.isPending}>
            {t('action.upload')}
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}
