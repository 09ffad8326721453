import { Alert, Button, Checkbox, FileInput, Stack, TextInput } from '@mantine/core';
import { IconFiles } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { fieldErrors } from '../../../api/api-error.js';
import { request } from '../../../api/client.js';
import { Dialog, DialogButtons } from '../../../kit/dialog.js';
import { useSave } from '../../../kit/use-action.js';
import { reportAddress } from '../addresses.js';
import { Findings } from '../findings.js';
import { useReports } from '../library/use-reports.js';
import { findingsOf } from '../read-findings.js';
import type { Entry, SavedEntry } from './use-entry.js';

interface UploadDialogProps {
  /** The report that gets the files. Without one, they make a new report. */
  readonly entry?: Entry;
  /** Where a new report is suggested to go. */
  readonly folder?: string;
  readonly onClose: () => void;
}

const INPUTS = ['file', 'path', 'template'];

export function UploadDialog({ entry, folder, onClose }: UploadDialogProps) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const [files, setFiles] = useState<File[]>([]);
  const [typedPath, setPath] = useState(entry?.path);
  const [comment, setComment] = useState('');
  const [template, setTemplate] = useState<string>();
  const [isReplacing, setReplacing] = useState(!entry);
  const path = typedPath ?? suggestPath(files, folder);
  const taken = useReports({ kind: 'all' }).data?.find((report) => !entry && report.path === path);

  function finish(saved: SavedEntry) {
    onClose();
    if (!entry) void navigate(reportAddress('manage', saved.path));
  }
  async function send() {
    const body = new FormData();
    const definition = template && JSON.stringify({ template });
    const parts = { path, comment, definition, baseVersion: entry && String(entry.version) };
    for (const [name, value] of Object.entries(parts)) if (value) body.append(name, value);
    for (const file of files) body.append('file', file);
    return request<SavedEntry>('POST', isReplacing ? '/reports/library' : '/reports/library/files', { body });
  }
  const upload = useSave(send, {
    done: t('reports.uploaded'),
    onSuccess: (saved) => saved.findings.length === 0 && finish(saved),
  });
  const reasons = fieldErrors(upload.error);
  if (reasons.has('template') && template === undefined) setTemplate('');
  const findings = upload.error ? findingsOf(upload.error).filter(({ file }) => !INPUTS.includes(file ?? '')) : [];
  const saved = upload.data;

  if (saved) {
    return (
      <Dialog title={t('reports.uploaded.warnings')} size="lg" onClose={() => finish(saved)}>
        <Findings findings={saved.findings} />
        <DialogButtons>
          <Button data-autofocus onClick={() => finish(saved)}>
            {t('action.close')}
          </Button>
        </DialogButtons>
      </Dialog>
    );
  }
  return (
    <Dialog title={entry ? t('reports.upload.files') : t('reports.upload')} size="lg" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!upload.isPending) upload.mutate();
        }}
      >
        <Stack>
          {findings.length > 0 && (
            <Alert color="red" p="sm" title={t('reports.upload.refused')}>
              <Findings findings={findings} />
            </Alert>
          )}
          <FileInput
            data-autofocus
            multiple
            withAsterisk
            label={t('reports.files')}
            placeholder={t('reports.upload.choose')}
            description={t('reports.upload.hint')}
            leftSection={<IconFiles size={15} />}
            error={reasons.get('file')}
            value={files}
            onChange={setFiles}
          />
          {entry ? (
            <Checkbox
              label={t('reports.upload.replace')}
              checked={isReplacing}
              onChange={(event) => setReplacing(event.target.checked)}
            />
          ) : (
            <TextInput
              withAsterisk
              label={t('reports.path')}
              description={taken ? t('reports.upload.taken', { title: taken.title }) : t('reports.path.hint')}
              error={reasons.get('path')}
              value={path}
              onChange={(event) => setPath(event.target.value)}
            />
          )}
          {template !== undefined && (
            <TextInput
              label={t('reports.template')}
              error={reasons.get('template')}
              value={template}
              onChange={(event) => setTemplate(event.target.value)}
            />
          )}
          <TextInput
            label={t('reports.comment')}
            value={comment}
            onChange={(event) => setComment(event.target.value)}
          />
        </Stack>
        <DialogButtons>
          <Button variant="default" onClick={onClose}>
            {t('action.cancel')}
          </Button>
          <Button type="submit" loading={upload.isPending}>
            {taken ? t('reports.upload.over') : t('action.upload')}
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}

/** `Price List.jrxml` in the folder `sales` gives `sales/price-list`. */
function suggestPath(files: readonly File[], folder: string | undefined): string {
  const main = files.find(({ name }) => /\.(jrxml|zip)$/i.test(name))?.name ?? '';
  const name = main
    .replace(/\.\w+$/, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  return folder ? `${folder}/${name}` : name;
}
