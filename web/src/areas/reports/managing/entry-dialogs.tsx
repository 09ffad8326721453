import { Anchor } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { request } from '../../../api/client.js';
import { queryClient } from '../../../api/query-client.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { useAction } from '../../../kit/use-action.js';
import { reportAddress } from '../addresses.js';
import { useCodes, type Entry } from './use-entry.js';

interface EntryDialogProps {
  readonly entry: Entry;
  readonly onClose: () => void;
}

export function RolesDialog({ entry: { path, roles, owner }, onClose }: EntryDialogProps) {
  const { t } = useTranslation();
  const codes = useCodes('/identity/roles', 'identity.role.read');
  const items = { type: 'string', oneOf: codes && [...codes, ...roles].map((code) => ({ const: code, title: code })) };
  const setRoles = (chosen: string[] | null) =>
    request('PUT', '/reports/library/roles', { body: { path, roles: chosen } });
  const resetting = useAction(() => setRoles(null), { done: t('record.saved'), onSuccess: onClose });
  const reset = owner !== 'user' && (
    <Anchor component="button" type="button" underline="always" onClick={() => resetting.mutate()}>
      {t('reports.roles.reset')}
    </Anchor>
  );
  return (
    <FormDialog<{ roles?: string[] }>
      title={t('reports.roles')}
      size="md"
      intro={
        <>
          {t('reports.roles.hint')} {reset}
        </>
      }
      schema={{ type: 'object', properties: { roles: { type: 'array', items } } }}
      initial={{ roles }}
      onSubmit={(body) => setRoles(body.roles ?? [])}
      done={t('record.saved')}
      onClose={onClose}
    />
  );
}

export function MoveDialog({ entry: { path }, onClose }: EntryDialogProps) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const to = { type: 'string', title: t('reports.path'), description: t('reports.path.hint') };
  return (
    <FormDialog<{ to: string }, Entry>
      title={t('reports.move')}
      size="sm"
      schema={{ type: 'object', properties: { to }, required: ['to'] }}
      initial={{ to: path }}
      onSubmit={(body) => request<Entry>('POST', '/reports/library/move', { body: { path, ...body } })}
      onSuccess={(moved) => {
        // Nothing is left at the old path to be read again.
        queryClient.removeQueries({
          predicate: ({ queryKey }) => JSON.stringify(queryKey).includes(JSON.stringify(path)),
        });
        void navigate(reportAddress('manage', moved.path), { replace: true });
      }}
      onClose={onClose}
    />
  );
}
