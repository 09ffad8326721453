import { Alert, Button, Checkbox, Group, Stack, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconAlertTriangle, IconCheck, IconCopy, IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { request, type Row, type Schemas } from '../../../api/client.js';
import { Dialog, DialogButtons } from '../../../kit/dialog.js';
import { SchemaForm } from '../../../kit/form/schema-form.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { useSave } from '../../../kit/use-action.js';
import { PermissionPicker } from '../roles/permission-picker.js';
import { KeyTable } from './key-table.js';

const PATH = '/auth/api-keys';
const SCHEMA = {
  type: 'object',
  properties: { name: { type: 'string' }, expiresAt: { type: 'string', format: 'date-time' } },
  required: ['name'],
};

export function OwnKeys() {
  const { t } = useTranslation();
  const [isCreating, setCreating] = useState(false);
  const create = (
    <Button leftSection={<IconPlus size={15} />} onClick={() => setCreating(true)}>
      {t('keys.new')}
    </Button>
  );
  return (
    <MenuPage description={t('keys.intro')} actions={create}>
      <KeyTable path={PATH} mayRevoke />
      {isCreating && <NewKeyDialog onClose={() => setCreating(false)} />}
    </MenuPage>
  );
}

function NewKeyDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation();
  const [data, setData] = useState<Row>({});
  const [permissions, setPermissions] = useState<string[]>();
  const issuing = useSave(() => request<Schemas['IssuedApiKey']>('POST', PATH, { body: { ...data, permissions } }));
  if (issuing.data) return <Secret secret={issuing.data.key} onClose={onClose} />;
  return (
    <Dialog title={t('keys.new')} size="lg" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!issuing.isPending) issuing.mutate();
        }}
      >
        <Stack>
          <SchemaForm schema={SCHEMA} scope="ApiKey" data={data} onChange={setData} error={issuing.error} />
          <Checkbox
            label={t('keys.limit')}
            checked={permissions !== undefined}
            onChange={() => setPermissions(permissions ? undefined : [])}
          />
          {permissions && <PermissionPicker value={permissions} onChange={setPermissions} />}
        </Stack>
        <DialogButtons>
          <Button variant="default" onClick={onClose}>
            {t('action.cancel')}
          </Button>
          <Button type="submit" loading={issuing.isPending} disabled={permissions?.length === 0}>
            {t('action.create')}
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}

function Secret({ secret, onClose }: { secret: string; onClose: () => void }) {
  const { t } = useTranslation();
  const clipboard = useClipboard();
  const Icon = clipboard.copied ? IconCheck : IconCopy;
  return (
    <Dialog title={t('keys.issued')} size="lg" closeOnEscape={false} onClose={onClose}>
      <Alert color="yellow" p="sm" mb="md" icon={<IconAlertTriangle size={18} />}>
        {t('keys.once')}
      </Alert>
      <Group gap="xs" align="end">
        <TextInput
          flex={1}
          label={t('keys.key')}
          value={secret}
          readOnly
          data-autofocus
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
          onFocus={(event) => event.target.select()}
        />
        {/* Browsers give a page that came over plain HTTP no clipboard. */}
        {isSecureContext && (
          <Button variant="default" leftSection={<Icon size={15} />} onClick={() => clipboard.copy(secret)}>
            {t(clipboard.copied ? 'keys.copied' : 'keys.copy')}
          </Button>
        )}
      </Group>
      <DialogButtons>
        <Button onClick={onClose}>{t('keys.stored')}</Button>
      </DialogButtons>
    </Dialog>
  );
}
