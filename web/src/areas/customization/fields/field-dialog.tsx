import { useTranslation } from 'react-i18next';
import { ApiError, refuseFields } from '../../../api/api-error.js';
import { answer, api, type Row } from '../../../api/client.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import type { CustomField } from '../../../metadata/custom-fields.js';
import { useEntities, type Entity } from '../../../metadata/entities.js';
import { useMetadata } from '../../../metadata/metadata.js';
import { useOperations } from '../../../metadata/operations.js';
import { keyFrom, redefine } from '../definitions.js';
import { dataOf, fieldForm, settingsOf, type FieldData } from './field-form.js';

const KEY = /^\p{L}[\p{L}\p{N}_-]{0,99}$/u;

interface FieldDialogProps {
  /** The one to change. */
  readonly field?: CustomField;
  /** Where a new one goes. The user chooses, if left out. */
  readonly entity?: string;
  readonly onSuccess?: (field: CustomField) => void;
  readonly onClose: () => void;
}

/** Those of the core show it by an `ext` in their records. */
export function useExtensibleEntities(): Entity[] {
  const find = useOperations();
  return useEntities().filter(({ owner, path }) => {
    const read = find('GET', `${path}/{id}`) ?? find('GET', `${path}`);
    return !owner.startsWith('core:') || read?.answer.properties?.ext;
  });
}

/** Reads what was typed as a field, whose key is none of those taken. */
export function useFieldReader() {
  const { t, i18n } = useTranslation();
  return (data: FieldData, taken: readonly string[]) => {
    const settings = settingsOf(data);
    const labels = Object.values(settings.labels).map(String);
    const key = data.key ?? keyFrom(data.labels?.en ?? data.labels?.[i18n.language] ?? labels[0]);
    const required = t('form.required');
    refuseFields({
      [`labels.${i18n.language}`]: labels.length === 0 && required,
      key: taken.includes(key) ? t('custom.taken') : labels.length > 0 && !KEY.test(key) && t('custom.key.rule'),
      allowedValues: data.type === 'enum' && !data.allowedValues?.length && required,
      references: data.type === 'reference' && !data.references && required,
    });
    return { key, settings };
  };
}

export function FieldDialog({ field, entity = field?.entity, onSuccess, onClose }: FieldDialogProps) {
  const { t } = useTranslation();
  const { customFields } = useMetadata();
  const read = useFieldReader();
  const targets = useExtensibleEntities();
  const form = fieldForm({ targets: entity ? undefined : targets, entities: useEntities(), stored: field });
  async function save(data: FieldData) {
    const target = entity ?? data.entity ?? '';
    refuseFields({ entity: !target && t('form.required') });
    const others = customFields.filter((other) => other.entity === target && other.key !== field?.key);
    const { key, settings } = read(
      data,
      others.map((other) => other.key),
    );
    const call = field
      ? api.PUT('/metadata/custom-fields/{entity}/{key}', { params: { path: { entity: target, key } }, body: settings })
      : api.POST('/metadata/custom-fields', { body: { ...settings, entity: target, key } });
    return redefine(answer(call)).catch((error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
      const placeOf = (name: string) => (name === 'default' ? `default_${data.type}` : name);
      const errors = error.errors.map((problem) => ({ ...problem, field: placeOf(problem.field) }));
      throw new ApiError(error.status, { ...error.problem, errors });
    });
  }
  return (
    <FormDialog
      {...form}
      title={t(field ? 'custom.field.edit' : 'custom.field.new')}
      size={680}
      scope="CustomField"
      initial={field && (dataOf(field) as Row)}
      action={field ? undefined : t('action.create')}
      onSubmit={save}
      done={t('record.saved')}
      onSuccess={onSuccess}
      onClose={onClose}
    />
  );
}
