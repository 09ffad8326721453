import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { refuseFields } from '../../../api/api-error.js';
import { answer, api } from '../../../api/client.js';
import { controlOf } from '../../../kit/form/default-layout.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { useEntities, type Entity } from '../../../metadata/entities.js';
import { redefine } from '../definitions.js';

const NAME = /^[A-Za-z]\w{0,59}$/;

/** "Prüfmittel im Lager" gives `PrufmittelImLager`. */
function nameFrom(label: string): string {
  const words =
    label
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z\d]+/g) ?? [];
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

export function EntityDialog({ entity, onClose }: { entity?: Entity; onClose: () => void }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const entities = useEntities();
  const properties = {
    label: { type: 'string', description: t('custom.entity.label.hint') },
    name: { type: 'string', description: t('custom.key.hint'), readOnly: entity !== undefined },
    description: { type: 'string', maxLength: 2000 },
  };
  function save({ label = '', name = nameFrom(label), description }: Partial<Entity>) {
    const isTaken = !entity && entities.some((other) => other.name === name);
    refuseFields({
      label: !label && t('form.required'),
      name: isTaken ? t('custom.taken') : label !== '' && !NAME.test(name) && t('custom.entity.name.rule'),
    });
    const body = { label, description };
    // A record needs something to be known by, in lists and in links.
    const fields = [{ key: 'name', type: 'string' as const, required: true, labels: { en: 'Name', 'zh-CN': '名称' } }];
    const call = entity
      ? api.PUT('/metadata/entities/{name}', { params: { path: { name } }, body })
      : api.POST('/metadata/entities', { body: { ...body, name, fields } });
    return redefine(answer(call));
  }
  return (
    <FormDialog
      title={t(entity ? 'custom.entity.edit' : 'custom.entity.new')}
      scope="CustomEntity"
      schema={{ type: 'object', properties, required: ['label'] }}
      uiSchema={{ type: 'VerticalLayout', elements: Object.keys(properties).map((name) => controlOf(name)) }}
      size="md"
      initial={entity}
      action={entity ? undefined : t('action.create')}
      onSubmit={save}
      done={t('record.saved')}
      onSuccess={({ name }) => void (entity ?? navigate(`/metadata/entities/${name}`))}
      onClose={onClose}
    />
  );
}
