import { IconPuzzle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { DataTable } from '../../../kit/table/data-table.js';
import { InstallButton } from './install-dialog.js';
import { pluginPath, STATE_COLOURS, type Plugin } from './plugin.js';

export function PluginList() {
  const { t } = useTranslation();
  return (
    <MenuPage actions={<InstallButton label={t('plugins.install')} />}>
      <DataTable<Plugin>
        path="/plugins"
        label={t('menu.plugins')}
        columns={[
          { name: 'name', render: ({ id, name }) => name ?? id },
          { name: 'version', label: t('plugins.version') },
          { name: 'status', render: ({ state }) => <StatusBadge status={state} color={STATE_COLOURS[state]} /> },
          { name: 'origin', label: t('plugins.origin'), kind: 'choice' },
          { name: 'description' },
          { name: 'error', label: t('system.error') },
        ]}
        rowLink={({ id }) => pluginPath(id)}
        empty={<Empty icon={IconPuzzle} title={t('plugins.none')} hint={t('plugins.none.hint')} />}
      />
    </MenuPage>
  );
}
