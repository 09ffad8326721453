import { useTranslation } from 'react-i18next';
import { ApiError } from '../api/api-error.js';
import { api } from '../api/client.js';
import { FormDialog } from '../kit/form/form-dialog.js';
import type { Schema } from '../metadata/schema.js';

const SECRET: Schema = { type: 'string', format: 'password' };
const FIELDS = { currentPassword: SECRET, newPassword: SECRET, repeatedPassword: SECRET };
const SCHEMA: Schema = { type: 'object', properties: FIELDS, required: Object.keys(FIELDS) };

export function PasswordDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation();
  async function change({ currentPassword, newPassword, repeatedPassword }: Record<keyof typeof FIELDS, string>) {
    if (newPassword !== repeatedPassword) {
      throw new ApiError(400, { errors: [{ field: 'repeatedPassword', message: t('account.password.differs') }] });
    }
    await api.POST('/auth/change-password', { body: { currentPassword, newPassword } });
  }
  return (
    <FormDialog
      title={t('account.password.change')}
      size="sm"
      schema={SCHEMA}
      onSubmit={change}
      done={t('account.password.changed')}
      onClose={onClose}
    />
  );
}
