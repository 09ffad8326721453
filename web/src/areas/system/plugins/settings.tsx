import { Badge, Button, Group, Stack, Text } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { refuseFields } from '../../../api/api-error.js';
import { answer, api, type Row, type Schemas } from '../../../api/client.js';
import { deletionOf, RowCommand } from '../../../kit/commands.js';
import { controlOf, gridOf } from '../../../kit/form/default-layout.js';
import { changesBetween } from '../../../kit/form/form-data.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { RecordForm } from '../../../kit/form/record-form.js';
import { Panel } from '../../../kit/page.js';
import { Loaded } from '../../../kit/states.js';
import type { Schema } from '../../../metadata/schema.js';

type Change = (body: Schemas['PluginSettingChanges']) => Promise<unknown>;

export function Settings({ id }: { id: string }) {
  const params = { path: { id } };
  const query = useQuery({
    queryKey: ['plugin-settings', id],
    queryFn: () => answer(api.GET('/plugins/_admin/{id}/settings', { params })),
  });
  const change: Change = (body) => answer(api.PATCH('/plugins/_admin/{id}/settings', { params, body }));
  return (
    <Loaded query={query}>
      {({ settings, secrets }) => (
        <>
          {settings.length > 0 && <Values settings={settings} change={change} />}
          {secrets.length > 0 && <Secrets secrets={secrets} change={change} />}
        </>
      )}
    </Loaded>
  );
}

function Values({ settings, change }: { settings: readonly Schemas['PluginSetting'][]; change: Change }) {
  const { t } = useTranslation();
  const record = useMemo(
    () => ({ settings: Object.fromEntries(settings.map(({ name, value }) => [name, value])) }),
    [settings],
  );
  const fields = settings.map(({ name, type, description }): [string, Schema] => [
    name,
    type === 'decimal' ? { type: 'string', format: 'decimal', description } : { type, description },
  ]);
  return (
    <RecordForm
      title={t('plugins.settings')}
      schema={{ type: 'object', properties: { settings: { type: 'object', properties: Object.fromEntries(fields) } } }}
      uiSchema={gridOf(Object.keys(record.settings), controlOf('settings').scope)}
      record={record}
      onSave={(_changes, data) => change({ settings: changesBetween(record.settings, data.settings as Row) })}
      done={t('record.saved')}
    />
  );
}

/** A secret can be set and removed, but never read. */
function Secrets({ secrets, change }: { secrets: readonly Schemas['PluginSecret'][]; change: Change }) {
  const { t } = useTranslation();
  const [edited, setEdited] = useState<string>();
  function save(name: string, value: unknown) {
    refuseFields({ value: !value && t('form.required') });
    return change({ secrets: { [name]: value } });
  }
  return (
    <Panel title={t('plugins.secrets')}>
      <Stack gap="sm">
        {secrets.map(({ name, description, isSet }) => (
          <Group key={name} gap="xs" wrap="nowrap" role="group" aria-label={name}>
            <Text component="div" size="sm" flex={1}>
              {name}
              <Text size="xs" c="dimmed">
                {description}
              </Text>
            </Text>
            <Badge color={isSet ? 'green' : 'yellow'}>{t(isSet ? 'plugins.secret.set' : 'plugins.secret.unset')}</Badge>
            <Button variant="default" onClick={() => setEdited(name)}>
              {t(isSet ? 'plugins.secret.replace' : 'plugins.secret.enter')}
            </Button>
            {isSet && (
              <RowCommand
                icon={IconTrash}
                label={t('action.delete')}
                subject={name}
                question={deletionOf(name)}
                act={() => change({ secrets: { [name]: null } })}
              />
            )}
          </Group>
        ))}
      </Stack>
      {edited && (
        <FormDialog
          title={edited}
          intro={t('plugins.secret.hint')}
          size="md"
          schema={{
            type: 'object',
            properties: { value: { type: 'string', format: 'password', title: t('plugins.secret') } },
            required: ['value'],
          }}
          onSubmit={({ value }: Row) => save(edited, value)}
          done={t('record.saved')}
          onClose={() => setEdited(undefined)}
        />
      )}
    </Panel>
  );
}
