import { Button } from '@mantine/core';
import { IconArchive, IconArchiveOff } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { request, type Row } from '../api/client.js';
import { DeleteButton } from '../kit/record/delete-button.js';
import { notifyDone, notifyFailure, useAction } from '../kit/use-action.js';
import { recordCaption } from '../metadata/entities.js';
import type { Resource } from './resource.js';

/** Archive, restore and delete, as far as the API has them and the user may. */
export function RecordActions({ resource, record, url }: { resource: Resource; record: Row; url: string }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const verb = record.archived ? 'restore' : 'archive';
  const Icon = record.archived ? IconArchiveOff : IconArchive;
  const version = record.version as number | undefined;
  const archiving = useAction(() => request('POST', `${url}/${verb}`, { body: { version } }), {
    done: t(`record.${verb}.done`),
  });
  // Not an action, which would read the deleted record again.
  const deleting = useMutation({
    mutationFn: () => request('DELETE', url, { query: { version } }),
    onError: notifyFailure,
    onSuccess() {
      notifyDone(t('record.deleted'));
      void navigate(resource.path, { replace: true });
    },
  });
  return (
    <>
      {resource.allowed('POST', `/{id}/${verb}`) && (
        <Button
          variant="default"
          leftSection={<Icon size={15} />}
          loading={archiving.isPending}
          onClick={() => archiving.mutate()}
        >
          {t(`action.${verb}`)}
        </Button>
      )}
      {resource.allowed('DELETE', '/{id}') && (
        <DeleteButton
          question={t('record.delete', { name: recordCaption(record) })}
          hint={t('record.delete.hint')}
          deleting={deleting}
        />
      )}
    </>
  );
}
