import { Alert, Button, Stack, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { request } from '../../../api/client.js';
import { queryClient } from '../../../api/query-client.js';
import { Dialog, DialogButtons } from '../../../kit/dialog.js';
import { notifyDone, useSave } from '../../../kit/use-action.js';
import { Findings } from '../findings.js';
import { entryQuery, type Entry, type SavedEntry } from '../managing/use-entry.js';
import { findingsOf } from '../read-findings.js';
import { draftOf, type Work } from './use-working-copy.js';

export function SaveDialog({ entry, work, onClose }: { entry: Entry; work: Work; onClose: () => void }) {
  const { t } = useTranslation();
  const [comment, setComment] = useState('');
  const { path, version } = entry;
  async function send() {
    const sent = work.changed;
    // If another version has come in unseen, this is refused. The dialog then says so, and a second try goes through.
    const body = { path, baseVersion: version, comment: comment.trim() || undefined, ...draftOf(sent) };
    const saved = await request<SavedEntry>('PUT', '/reports/library/text', { body }).catch(async (error: unknown) => {
      await queryClient.refetchQueries(entryQuery(path));
      throw error;
    });
    queryClient.setQueryData(entryQuery(path).queryKey, saved);
    work.markSaved(sent, saved.version);
    notifyDone(t('reports.editor.saved', { version: saved.version }));
  }
  const save = useSave(send, { onSuccess: onClose });
  return (
    <Dialog title={t('reports.editor.save')} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!save.isPending) save.mutate();
        }}
      >
        <Stack gap="sm">
          {save.error && (
            <Alert color="red" p="sm">
              <Findings findings={findingsOf(save.error)} />
            </Alert>
          )}
          {work.isOvertaken && (
            <Alert color="yellow" p="sm">
              {t('reports.editor.overtaken')}
            </Alert>
          )}
          {version === 0 && (
            <Text size="sm" c="dimmed">
              {t('reports.editor.override')}
            </Text>
          )}
          <TextInput
            data-autofocus
            label={t('reports.comment')}
            maxLength={2000}
            value={comment}
            onChange={(event) => setComment(event.target.value)}
          />
        </Stack>
        <DialogButtons>
          <Button variant="default" onClick={onClose}>
            {t('action.cancel')}
          </Button>
          <Button type="submit" loading={save.isPending}>
            {work.isOvertaken ? t('reports.editor.save-anyway') : t('action.save')}
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}
