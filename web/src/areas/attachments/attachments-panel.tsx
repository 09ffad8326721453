import { ActionIcon, Anchor, Button, FileButton, Group, Stack, Text } from '@mantine/core';
import { IconPaperclip, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import { request } from '../../api/client.js';
import { download, openPdf } from '../../api/download.js';
import type { RecordPartProps } from '../../frame/area.js';
import { useFormat } from '../../i18n/use-format.js';
import { confirm } from '../../kit/confirm.js';
import { Panel } from '../../kit/page.js';
import { Loaded } from '../../kit/states.js';
import { notifyFailure, useAction } from '../../kit/use-action.js';
import { useEntity } from '../../metadata/entities.js';

interface Attachment {
  readonly id: string;
  readonly name: string;
  readonly size: number;
  readonly contentType: string;
  readonly createdAt: string;
}

export function AttachmentsPanel({ entity, record }: RecordPartProps) {
  const can = useCan();
  const access = useEntity(entity)?.access;
  if (!access || !can(access.read) || record.id === undefined) return null;
  const path = `/entities/${entity}/${encodeURIComponent(String(record.id))}/attachments`;
  return <Attachments path={path} isEditable={access.update !== undefined && can(access.update)} />;
}

function Attachments({ path, isEditable }: { path: string; isEditable: boolean }) {
  const { t } = useTranslation();
  const forgetChoice = useRef<() => void>(null);
  const list = useQuery({
    queryKey: ['attachments', path],
    queryFn: () => request<Attachment[]>('GET', path, { query: { limit: 1000 } }),
  });
  const adding = useAction(async (files: File[]) => {
    forgetChoice.current?.();
    for (const file of files) await request('POST', path, { query: { name: file.name }, body: file });
  });
  const add = (
    <FileButton multiple resetRef={forgetChoice} onChange={adding.mutate}>
      {(button) => (
        <Button
          {...button}
          variant="subtle"
          size="compact-sm"
          leftSection={<IconPaperclip size={14} />}
          loading={adding.isPending}
        >
          {t('attachments.add')}
        </Button>
      )}
    </FileButton>
  );
  return (
    <Panel title={t('attachments.title')} actions={isEditable && add}>
      <Loaded query={list}>
        {(attachments) => (
          <Stack gap="sm">
            {attachments.length === 0 && (
              <Text size="sm" c="dimmed">
                {t('attachments.none')}
              </Text>
            )}
            {attachments.map((attachment) => (
              <Entry
                key={attachment.id}
                attachment={attachment}
                path={`${path}/${attachment.id}`}
                isEditable={isEditable}
              />
            ))}
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}

function Entry({ attachment, path, isEditable }: { attachment: Attachment; path: string; isEditable: boolean }) {
  const { t } = useTranslation();
  const format = useFormat();
  const { name, size, contentType, createdAt } = attachment;
  const open = contentType === 'application/pdf' ? openPdf : download;
  const removing = useAction(() => request('DELETE', path));
  async function askToRemove() {
    const question = { title: t('record.delete', { name }), message: t('record.delete.hint') };
    if (await confirm({ ...question, action: t('action.delete'), tone: 'danger' })) removing.mutate();
  }
  return (
    <Group justify="space-between" align="start" wrap="nowrap" gap="xs">
      <div>
        <Anchor
          component="button"
          ta="left"
          style={{ overflowWrap: 'anywhere' }}
          onClick={() => void open(path).catch(notifyFailure)}
        >
          {name}
        </Anchor>
        <Text size="xs" c="dimmed">
          {format.size(size)} · {format.instant(createdAt)}
        </Text>
      </div>
      {isEditable && (
        <ActionIcon
          variant="subtle"
          color="gray"
          aria-label={t('attachments.delete', { name })}
          loading={removing.isPending}
          onClick={() => void askToRemove()}
        >
          <IconTrash size={15} />
        </ActionIcon>
      )}
    </Group>
  );
}
