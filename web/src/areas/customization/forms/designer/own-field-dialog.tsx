import { useTranslation } from 'react-i18next';
import { controlOf } from '../../../../kit/form/default-layout.js';
import { FormDialog } from '../../../../kit/form/form-dialog.js';
import { schemaOf } from '../../../../metadata/custom-fields.js';
import { useEntities } from '../../../../metadata/entities.js';
import { omitFields } from '../../../../metadata/schema.js';
import { USER } from '../../definitions.js';
import { useFieldReader } from '../../fields/field-dialog.js';
import { fieldForm, type FieldData } from '../../fields/field-form.js';
import { withField } from '../design/design.js';
import type { Bench } from './bench.js';

/** To the server, the format `decimal` is only a hint. */
const DECIMAL = '^-?[0-9]+(\\.[0-9]+)?$';

/** A field that only this form has. Its answer goes to the task's process. */
export function OwnFieldDialog({ bench, onClose }: { bench: Bench; onClose: () => void }) {
  const { t, i18n } = useTranslation();
  const read = useFieldReader();
  const form = fieldForm({ entities: useEntities() });
  async function add(data: FieldData) {
    const { schema } = bench.design;
    const { key, settings } = read(data, ['ext', ...Object.keys(schema.properties ?? {})]);
    const field = schemaOf({ ...settings, key, entity: '', owner: USER }, i18n.language);
    const extended = withField(schema, key, { ...field, pattern: data.type === 'decimal' ? DECIMAL : undefined });
    const required = [...(schema.required ?? []), ...(settings.required ? [key] : [])];
    const options = Object.keys(settings.labels).length > 1 ? { labels: settings.labels } : undefined;
    bench.add({ type: 'Control', scope: controlOf(key).scope, options }, { schema: { ...extended, required } });
  }
  return (
    <FormDialog
      title={t('designer.own-field')}
      size={680}
      scope="CustomField"
      schema={omitFields(form.schema, ['precision', 'scale'])}
      uiSchema={form.uiSchema}
      action={t('action.add')}
      onSubmit={add}
      onClose={onClose}
    />
  );
}
