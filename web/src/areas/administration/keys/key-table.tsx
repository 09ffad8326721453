import { Badge, Code } from '@mantine/core';
import { IconKey, IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { request, type Schemas } from '../../../api/client.js';
import { useFormat } from '../../../i18n/use-format.js';
import { RowCommand } from '../../../kit/commands.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';

type ApiKey = Schemas['ApiKey'];

export function KeyTable({ path, title, mayRevoke }: { path: string; title?: string; mayRevoke: boolean }) {
  const { t } = useTranslation();
  const format = useFormat();
  const [now] = useState(Date.now);
  function expiry({ expiresAt }: ApiKey) {
    if (!expiresAt) return t('keys.never');
    return Date.parse(expiresAt) < now ? <Badge color="red">{t('keys.expired')}</Badge> : format.instant(expiresAt);
  }
  const revoke = ({ id, name }: ApiKey) => (
    <RowCommand
      icon={IconTrash}
      label={t('keys.revoke')}
      subject={name}
      question={{ title: t('keys.revoke.question', { name }), message: t('keys.revoke.hint'), tone: 'danger' }}
      act={() => request('DELETE', `${path}/${id}`)}
    />
  );
  return (
    <DataTable<ApiKey>
      {...{ path, title }}
      label={t('menu.auth.api-keys')}
      columns={[
        { name: 'name' },
        { name: 'key', label: t('keys.key'), render: ({ lastCharacters }) => <Code>vek_…{lastCharacters}</Code> },
        {
          name: 'permissions',
          render: ({ permissions }) =>
            permissions ? (
              <span title={permissions.join('\n')}>{t('roles.count', { count: permissions.length })}</span>
            ) : (
              t('keys.all')
            ),
        },
        { name: 'createdAt', kind: 'instant' },
        { name: 'expiresAt', label: t('field.ApiKey.expiresAt'), render: expiry },
      ]}
      rowActions={mayRevoke ? revoke : undefined}
      empty={<Empty icon={IconKey} title={t('keys.none')} />}
    />
  );
}
