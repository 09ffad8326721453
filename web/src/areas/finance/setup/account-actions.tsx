import { useTranslation } from 'react-i18next';
import { request } from '../../../api/client.js';
import type { RecordPartProps } from '../../../frame/area.js';
import { withoutDescriptions } from '../../../generic/record-schemas.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { useBodySchema } from '../../../metadata/operations.js';
import { pickFields } from '../../../metadata/schema.js';
import { NextActions, type NextAction } from '../../flows/next-actions.js';
import { ledgerPath } from '../statements/days.js';

const ROLES = '/finance/account-roles';

export function AccountActions({ record }: RecordPartProps) {
  const { t } = useTranslation();
  const accountCode = String(record.code);
  const schema = pickFields(withoutDescriptions(useBodySchema('PUT', ROLES)), ['role']);
  const label = t('finance.role');
  const actions: NextAction[] = [
    { label: t('finance.ledger'), when: true, permission: 'finance.entry.read', to: ledgerPath(accountCode, {}) },
    {
      label,
      when: !record.archived,
      permission: 'finance.account.write',
      dialog: (onClose) => (
        <FormDialog
          {...{ schema, onClose }}
          title={`${label} · ${accountCode}`}
          intro={t('finance.role.hint')}
          size="md"
          scope="AccountRole"
          onSubmit={({ role }) => request('PUT', ROLES, { body: { role, accountCode } })}
          done={t('record.saved')}
        />
      ),
    },
  ];
  return <NextActions actions={actions} />;
}
