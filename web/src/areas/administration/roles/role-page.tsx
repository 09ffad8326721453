import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate, useParams } from 'react-router';
import { useCan } from '../../../account/account.js';
import { answer, api, request } from '../../../api/client.js';
import { refreshDefinitions } from '../../../api/query-client.js';
import { RecordActions } from '../../../generic/record-actions.js';
import { useResource } from '../../../generic/resource.js';
import { DraftPanel } from '../../../kit/form/record-form.js';
import { SchemaForm } from '../../../kit/form/schema-form.js';
import { useDraft } from '../../../kit/form/use-draft.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { PendingPage } from '../../../kit/pending-page.js';
import { RecordPage } from '../../../kit/record/record-page.js';
import { PermissionPicker } from './permission-picker.js';
import type { Role } from './use-roles.js';

const PATH = '/identity/roles';
const BUILT_IN = 'admin';
const TEXT = { type: 'string' };
const BLANK = { permissions: [] };

export function NewRole() {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const draft = useDraft({
    record: BLANK,
    onSave: (_changes, body) => request<Role>('POST', PATH, { body }),
    done: t('record.created'),
    onSuccess: ({ id }) => void navigate(`${PATH}/${id}`, { replace: true }),
  });
  return (
    <MenuPage title={t('record.new', { entity: t('entity.Role') })}>
      <RoleForm draft={draft} action={t('action.create')} />
    </MenuPage>
  );
}

export function RolePage() {
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['role', id],
    queryFn: () => answer(api.GET('/identity/roles/{id}', { params: { path: { id } } })),
  });
  return query.data ? <StoredRole role={query.data} /> : <PendingPage query={query} />;
}

function StoredRole({ role }: { role: Role }) {
  const { t } = useTranslation();
  const can = useCan();
  const resource = useResource(PATH);
  const url = `${PATH}/${role.id}`;
  const draft = useDraft({
    record: role,
    onSave: (body) => request('PATCH', url, { body }).then(refreshDefinitions),
    done: t('record.saved'),
  });
  const isBuiltIn = role.code === BUILT_IN;
  const isInReach = !isBuiltIn && role.permissions.every(can);
  return (
    <RecordPage
      entity="Role"
      record={role}
      description={isBuiltIn ? t('roles.built-in') : !isInReach && t('roles.beyond')}
      actions={isInReach && <RecordActions resource={resource} record={role} url={url} />}
    >
      <RoleForm draft={draft} readOnly={!isInReach || !can('identity.role.update')} />
    </RecordPage>
  );
}

function RoleForm({
  draft,
  action,
  readOnly,
}: {
  draft: ReturnType<typeof useDraft>;
  action?: string;
  readOnly?: boolean;
}) {
  const { data, error, setData } = draft;
  const properties = { code: { ...TEXT, readOnly: 'id' in data }, name: TEXT, description: TEXT };
  return (
    <DraftPanel {...{ draft, action, readOnly }}>
      <SchemaForm
        schema={{ type: 'object', properties, required: ['code'] }}
        {...{ data, error, readOnly }}
        onChange={setData}
      />
      <PermissionPicker
        value={data.permissions as string[]}
        onChange={readOnly ? undefined : (permissions) => setData({ ...data, permissions })}
      />
    </DraftPanel>
  );
}
