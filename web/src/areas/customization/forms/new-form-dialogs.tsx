import { useTranslation } from 'react-i18next';
import { createSearchParams, useNavigate } from 'react-router';
import { refuseFields } from '../../../api/api-error.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { useEntities } from '../../../metadata/entities.js';
import { choiceOf, keyFrom } from '../definitions.js';
import { formPath, useDesignableEntities, useStoredForms, type StoredForm } from './stored-forms.js';

const ID = /^\w[\w.:-]{0,99}$/;

export function NewLayoutDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  async function choose({ entity = '' }) {
    refuseFields({ entity: !entity && t('form.required') });
    return formPath(entity);
  }
  return (
    <FormDialog
      title={t('forms.new.record')}
      intro={t('forms.new.record.hint')}
      size="sm"
      scope="CustomField"
      schema={{ type: 'object', properties: { entity: choiceOf(useDesignableEntities()) }, required: ['entity'] }}
      action={t('action.next')}
      onSubmit={choose}
      onSuccess={(path) => void navigate(path)}
      onClose={onClose}
    />
  );
}

export function NewTaskFormDialog({ original, onClose }: { original?: StoredForm; onClose: () => void }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const taken = [...useStoredForms().map(({ id }) => id), ...useEntities().map(({ name }) => name)];
  async function name({ title = '', id = keyFrom(title) }: { title?: string; id?: string }) {
    refuseFields({
      title: !title && t('form.required'),
      id: taken.includes(id) ? t('custom.taken') : title !== '' && !ID.test(id) && t('forms.id.rule'),
    });
    return `${formPath(id)}?${createSearchParams({ title, ...(original && { copy: original.id }) })}`;
  }
  const properties = { title: { type: 'string' }, id: { type: 'string', description: t('forms.id.hint') } };
  return (
    <FormDialog
      title={t('forms.new.task')}
      size="sm"
      scope="Form"
      schema={{ type: 'object', properties, required: ['title'] }}
      initial={original && { title: original.title, id: `${original.id}_copy` }}
      action={t('action.next')}
      onSubmit={name}
      onSuccess={(path) => void navigate(path)}
      onClose={onClose}
    />
  );
}
