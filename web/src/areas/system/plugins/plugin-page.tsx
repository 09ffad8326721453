import { Button, Stack } from '@mantine/core';
import { IconDatabaseX, IconPlayerPause, IconPlayerPlay, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import { useCan } from '../../../account/account.js';
import { answer, api } from '../../../api/client.js';
import { useFormat } from '../../../i18n/use-format.js';
import { Command } from '../../../kit/commands.js';
import { Facts } from '../../../kit/fields/facts.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import classes from '../../../kit/page.module.css';
import { PendingPage } from '../../../kit/pending-page.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { Cause } from '../cause.js';
import { Calls, Log } from './activity.js';
import { Capabilities } from './capabilities.js';
import { InstallButton } from './install-dialog.js';
import { STATE_COLOURS, withItsParts, type Plugin } from './plugin.js';
import { PurgeDialog } from './purge-dialog.js';
import { Settings } from './settings.js';

const REFRESH_MS = 5000;

export function PluginPage() {
  const { t } = useTranslation();
  const can = useCan();
  const format = useFormat();
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['plugin', id],
    queryFn: () => answer(api.GET('/plugins/_admin/{id}', { params: { path: { id } } })),
    refetchInterval: REFRESH_MS,
  });
  const plugin = query.data;
  if (!plugin) return <PendingPage query={query} />;
  const { name = id, state, error, lastError, capabilities, requires = {} } = plugin;
  const isConfigurable = capabilities?.some((capability) => capability.startsWith('Use the '));
  return (
    <MenuPage
      title={name}
      description={plugin.description}
      badge={<StatusBadge status={state} color={STATE_COLOURS[state]} />}
      actions={<Actions plugin={plugin} />}
    >
      {error && <Cause title={t(state === 'RUNNING' ? 'plugins.newer-failed' : 'plugins.failed')} text={error} />}
      {lastError && !error && (
        <Cause title={t('plugins.last-error', { time: format.instant(lastError.time) })} text={lastError.message} />
      )}
      <div className={classes.columns}>
        <Stack>
          <Panel>
            <Facts
              record={{ ...plugin, requires: Object.entries(requires).map((entry) => entry.join(' ')) }}
              fields={[
                { name: 'id', label: t('plugins.id') },
                { name: 'version', label: t('plugins.version') },
                { name: 'origin', label: t('plugins.origin'), kind: 'choice' },
                { name: 'requires', label: t('plugins.requires') },
              ]}
            />
          </Panel>
          {isConfigurable && state !== 'UNINSTALLED' && can('plugins.plugin.configure') && <Settings id={id} />}
          <Log lines={plugin.logs} />
          {plugin.calls.length > 0 && <Calls calls={plugin.calls} />}
        </Stack>
        <Stack component="aside">
          <Panel title={t('plugins.capabilities')}>
            <Capabilities capabilities={capabilities} />
          </Panel>
        </Stack>
      </div>
    </MenuPage>
  );
}

function Actions({ plugin: { id, name = id, state, origin } }: { plugin: Plugin }) {
  const { t } = useTranslation();
  const can = useCan();
  const [isPurging, setPurging] = useState(false);
  const params = { path: { id } };
  const isInstalled = state !== 'UNINSTALLED';
  const hasPackage = isInstalled || origin === 'DIRECTORY' || origin === 'BUNDLED';
  return (
    <>
      {isInstalled && can('plugins.plugin.install') && (
        <Command
          icon={IconTrash}
          label={t('plugins.uninstall')}
          question={{
            title: t('plugins.uninstall.question', { name }),
            message: t('plugins.stop.hint'),
            tone: 'danger',
          }}
          act={() => withItsParts(api.DELETE('/plugins/_admin/{id}', { params }))}
        />
      )}
      {!isInstalled && can('plugins.plugin.purge') && (
        <Button variant="default" leftSection={<IconDatabaseX size={15} />} onClick={() => setPurging(true)}>
          {t('plugins.purge')}
        </Button>
      )}
      {(state === 'RUNNING' || state === 'FAILED') && can('plugins.plugin.enable') && (
        <Command
          icon={IconPlayerPause}
          label={t('action.disable')}
          question={{ title: t('system.disable', { name }), message: t('plugins.stop.hint') }}
          act={() => withItsParts(api.POST('/plugins/_admin/{id}/disable', { params }))}
        />
      )}
      {state !== 'RUNNING' && hasPackage && can('plugins.plugin.enable') && (
        <Command
          icon={IconPlayerPlay}
          label={t(state === 'FAILED' ? 'action.retry' : 'action.enable')}
          act={() => withItsParts(api.POST('/plugins/_admin/{id}/enable', { params }))}
        />
      )}
      <InstallButton label={t(isInstalled ? 'plugins.upgrade' : 'plugins.install')} />
      {isPurging && <PurgeDialog id={id} name={name} onClose={() => setPurging(false)} />}
    </>
  );
}
