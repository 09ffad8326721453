import { useTranslation } from 'react-i18next';
import { refuseFields } from '../../../api/api-error.js';
import { api } from '../../../api/client.js';
import { LANGUAGES, reloadMessages, type Language } from '../../../i18n/language.js';
import { controlOf } from '../../../kit/form/default-layout.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { placeholdersOf, type Wording } from './wordings.js';

interface WordingDialogProps {
  readonly locale: Language;
  /** Without an id, the user names the key. */
  readonly wording: Partial<Wording>;
  readonly onClose: () => void;
}

export function WordingDialog({ locale, wording: { id, original, override }, onClose }: WordingDialogProps) {
  const { t } = useTranslation();
  const known = placeholdersOf(original ?? '');
  const names = known.map((name) => `{${name}}`).join(', ');
  const properties = {
    key: { type: 'string', readOnly: id !== undefined, description: t('wording.key.hint') },
    ...(original && { original: { type: 'string', readOnly: true } }),
    text: { type: 'string', maxLength: 4000, description: names && t('wording.placeholders', { names }) },
  };
  async function save({ key = '', text = '' }: { key?: string; text?: string }) {
    // The server checks this only for its own messages.
    const name = original && placeholdersOf(text).find((used) => !known.includes(used));
    refuseFields({
      key: !key && t('form.required'),
      text: text ? name && t('wording.unknown-placeholder', { name }) : t('form.required'),
    });
    await api.PUT('/i18n/overrides/{locale}/{key}', { params: { path: { locale, key } }, body: { text } });
    await reloadMessages();
  }
  return (
    <FormDialog
      title={t('wording.in', { language: LANGUAGES[locale] })}
      scope="Wording"
      schema={{ type: 'object', properties, required: ['key', 'text'] }}
      uiSchema={{ type: 'VerticalLayout', elements: Object.keys(properties).map((name) => controlOf(name)) }}
      initial={{ key: id, original, text: override ?? original }}
      onSubmit={save}
      done={t('record.saved')}
      onClose={onClose}
    />
  );
}
