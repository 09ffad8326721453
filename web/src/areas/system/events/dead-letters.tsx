import { Code, Stack } from '@mantine/core';
import { IconEye, IconMailCheck, IconRefresh, IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { api, type Schemas } from '../../../api/client.js';
import { deletionOf, IconButton, RowCommand } from '../../../kit/commands.js';
import { Dialog } from '../../../kit/dialog.js';
import { Facts } from '../../../kit/fields/facts.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import { Cause } from '../cause.js';

type DeadLetter = Schemas['DeadLetter'];
type Subscription = Schemas['Subscription'];

const MANAGE = 'events.delivery.manage';
const REFRESH_MS = 5000;

export function DeadLetters() {
  const { t } = useTranslation();
  const mayManage = useCan()(MANAGE);
  const [opened, setOpened] = useState<DeadLetter>();
  const columns: Column<DeadLetter>[] = [
    { name: 'event.topic', label: t('events.topic') },
    { name: 'subscription', label: t('events.subscription') },
    { name: 'failedAt', label: t('events.failed-at'), kind: 'instant' },
    { name: 'heldBack', label: t('events.held-back'), kind: 'integer' },
  ];
  const commands = (path: DeadLetter) => (
    <>
      <RowCommand
        icon={IconRefresh}
        label={t('action.retry')}
        act={() => api.POST('/events/dead-letters/{id}/replay', { params: { path } })}
        done={t('events.replayed')}
      />
      <RowCommand
        icon={IconTrash}
        label={t('action.discard')}
        question={{ title: t('events.discard'), message: t('events.discard.hint'), tone: 'danger' }}
        act={() => api.DELETE('/events/dead-letters/{id}', { params: { path } })}
      />
    </>
  );
  return (
    <MenuPage description={t('events.intro')}>
      <DataTable<DeadLetter>
        path="/events/dead-letters"
        label={t('menu.events.dead-letters')}
        columns={[...columns, { name: 'error', label: t('system.error') }]}
        rowActions={(letter) => (
          <>
            <IconButton icon={IconEye} label={t('system.details')} onClick={() => setOpened(letter)} />
            {mayManage && commands(letter)}
          </>
        )}
        refetchInterval={REFRESH_MS}
        empty={<Empty icon={IconMailCheck} title={t('events.none')} hint={t('events.none.hint')} />}
      />
      <Subscriptions />
      {opened && (
        <Dialog title={t('system.details')} size={820} onClose={() => setOpened(undefined)}>
          <Stack>
            <Facts
              record={opened}
              fields={[...columns, { name: 'attempts', label: t('field.Job.attempts'), kind: 'integer' }]}
            />
            <Cause title={t('system.error')} text={opened.error} />
            <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
              {JSON.stringify(opened.event, null, 2)}
            </Code>
          </Stack>
        </Dialog>
      )}
    </MenuPage>
  );
}

function Subscriptions() {
  const { t } = useTranslation();
  const mayManage = useCan()(MANAGE);
  const commands = ({ id, key, running, deadLetters }: Subscription) => (
    <>
      {deadLetters > 0 && (
        <RowCommand
          icon={IconRefresh}
          label={t('events.replay-all')}
          subject={key}
          act={() => api.POST('/events/dead-letters/replay', { body: { subscription: key } })}
          done={t('events.replayed')}
        />
      )}
      {!running && (
        <RowCommand
          icon={IconTrash}
          label={t('action.delete')}
          subject={key}
          question={deletionOf(key, t('events.delete.hint'))}
          act={() => api.DELETE('/events/subscriptions/{id}', { params: { path: { id } } })}
        />
      )}
    </>
  );
  return (
    <DataTable<Subscription>
      path="/events/subscriptions"
      title={t('events.subscriptions')}
      label={t('events.subscriptions')}
      statePrefix="subscriptions."
      columns={[
        { name: 'key', label: t('events.subscription') },
        { name: 'topic', label: t('events.topic') },
        { name: 'status', render: ({ running }) => <StatusBadge status={running ? 'ACTIVE' : 'PAUSED'} /> },
        { name: 'waiting', label: t('events.waiting'), kind: 'integer' },
        { name: 'deadLetters', label: t('menu.events.dead-letters'), kind: 'integer' },
      ]}
      rowActions={mayManage ? commands : undefined}
      refetchInterval={REFRESH_MS}
    />
  );
}
