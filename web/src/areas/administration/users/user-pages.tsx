import { Box, Button } from '@mantine/core';
import { IconKey, IconUserCheck, IconUserOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate, useParams } from 'react-router';
import { useCan } from '../../../account/account.js';
import { refuseFields } from '../../../api/api-error.js';
import { answer, api, request, type Row, type Schemas } from '../../../api/client.js';
import { refreshDefinitions } from '../../../api/query-client.js';
import { LANGUAGES } from '../../../i18n/language.js';
import { Command } from '../../../kit/commands.js';
import { controlOf, gridOf } from '../../../kit/form/default-layout.js';
import { bodyOf } from '../../../kit/form/form-data.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { RecordForm } from '../../../kit/form/record-form.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { PendingPage } from '../../../kit/pending-page.js';
import { RecordPage } from '../../../kit/record/record-page.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { omitFields, pickFields, type Schema } from '../../../metadata/schema.js';
import { KeyTable } from '../keys/key-table.js';
import { useRoles } from '../roles/use-roles.js';

type User = Schemas['User'];

const TEXT = { type: 'string' };
const BLANK = {};
const LAYOUT = {
  type: 'VerticalLayout',
  elements: [gridOf(['username', 'password', 'displayName', 'email', 'locale']), controlOf('roles')],
};

/** Nobody can give a role that holds a permission which they lack, so no such role is offered. */
function useUserSchema(held: readonly string[] = []): Schema {
  const { t } = useTranslation();
  const can = useCan();
  const offered = useRoles()?.filter(({ code, permissions }) => held.includes(code) || permissions.every(can));
  const oneOf = offered?.map(({ code, name }) => ({ const: code, title: name ?? code }));
  const properties = {
    username: TEXT,
    password: { ...TEXT, description: t('users.password.hint') },
    displayName: TEXT,
    email: TEXT,
    locale: { ...TEXT, oneOf: Object.entries(LANGUAGES).map(([tag, title]) => ({ const: tag, title })) },
    roles: { type: 'array', items: { ...TEXT, oneOf } },
  };
  return { type: 'object', properties, required: ['username', 'password'] };
}

export function NewUser() {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const schema = useUserSchema();
  return (
    <MenuPage title={t('record.new', { entity: t('entity.User') })}>
      <Box maw={800}>
        <RecordForm
          schema={schema}
          uiSchema={LAYOUT}
          record={BLANK}
          action={t('action.create')}
          onSave={(_changes, data) => request<User>('POST', '/identity/users', { body: bodyOf(schema, data) })}
          done={t('record.created')}
          onSuccess={({ id }) => void navigate(`/identity/users/${id}`, { replace: true })}
        />
      </Box>
    </MenuPage>
  );
}

export function UserPage() {
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['user', id],
    queryFn: () => answer(api.GET('/identity/users/{id}', { params: { path: { id } } })),
  });
  return query.data ? <StoredUser user={query.data} /> : <PendingPage query={query} />;
}

function StoredUser({ user }: { user: User }) {
  const { t } = useTranslation();
  const can = useCan();
  const held = useRoles()?.filter(({ code }) => user.roles.includes(code)) ?? [];
  // Nobody can change a user who holds a permission that they lack.
  const mayChange = can('identity.user.update') && held.every(({ permissions }) => permissions.every(can));
  const [isSettingPassword, setSettingPassword] = useState(false);
  const whole = useUserSchema(user.roles);
  const { properties } = omitFields(whole, ['password']);
  const path = `/identity/users/${user.id}`;
  // It may be the user's own roles that change.
  const change = (body: Row) => request('PATCH', path, { body }).then(refreshDefinitions);
  function setPassword({ password }: Row) {
    refuseFields({ password: !password && t('form.required') });
    return change({ password });
  }
  const actions = (
    <>
      {!user.singleSignOn && (
        <Button variant="default" leftSection={<IconKey size={15} />} onClick={() => setSettingPassword(true)}>
          {t('users.password.set')}
        </Button>
      )}
      {user.enabled ? (
        <Command
          icon={IconUserOff}
          label={t('action.disable')}
          question={{
            title: t('system.disable', { name: user.username }),
            message: t('users.disable.hint'),
            tone: 'danger',
          }}
          act={() => change({ enabled: false })}
        />
      ) : (
        <Command icon={IconUserCheck} label={t('action.enable')} act={() => change({ enabled: true })} />
      )}
    </>
  );
  return (
    <RecordPage
      entity="User"
      record={user}
      state={<StatusBadge status={user.enabled ? 'ACTIVE' : 'DISABLED'} />}
      actions={mayChange && actions}
    >
      <RecordForm
        schema={{ type: 'object', properties: { ...properties, username: { ...TEXT, readOnly: true } } }}
        uiSchema={LAYOUT}
        record={user}
        readOnly={!mayChange}
        onSave={change}
        done={t('record.saved')}
      />
      <KeyTable path={`${path}/api-keys`} title={t('menu.auth.api-keys')} mayRevoke={mayChange} />
      {isSettingPassword && (
        <FormDialog
          title={t('users.password.set')}
          intro={t('users.password.set.hint')}
          size="sm"
          schema={pickFields(whole, ['password'])}
          onSubmit={setPassword}
          done={t('record.saved')}
          onClose={() => setSettingPassword(false)}
        />
      )}
    </RecordPage>
  );
}
