import { Button, Code } from '@mantine/core';
import { IconForms, IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { api } from '../../../api/client.js';
import { inLanguage } from '../../../i18n/labels.js';
import { deletionOf, IconButton, RowCommand } from '../../../kit/commands.js';
import { Empty } from '../../../kit/states.js';
import { LocalTable } from '../../../kit/table/local-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import type { CustomField } from '../../../metadata/custom-fields.js';
import { useMetadata } from '../../../metadata/metadata.js';
import { labelAmong, ownerLabel, redefine, USER } from '../definitions.js';
import { FieldDialog } from './field-dialog.js';
import { typeLabel } from './field-form.js';

export const WRITE_FIELDS = 'metadata.custom-field.write';

export function NewFieldButton({ entity }: { entity?: string }) {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  if (!useCan()(WRITE_FIELDS)) return null;
  return (
    <>
      <Button leftSection={<IconPlus size={15} />} onClick={() => setOpen(true)}>
        {t('custom.field.new')}
      </Button>
      <Suspense>{isOpen && <FieldDialog entity={entity} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}

/** The custom fields of one entity, or of all. */
export function FieldTable({ entity, title }: { entity?: string; title?: string }) {
  const { t, i18n } = useTranslation();
  const can = useCan();
  const { customFields, entities } = useMetadata();
  const [edited, setEdited] = useState<CustomField>();
  const labelOf = (field: CustomField) => inLanguage(field.labels, i18n.language) ?? field.key;
  const entityOf = (field: CustomField) => labelAmong(entities, field.entity);
  const columns: Column<CustomField>[] = [
    { name: 'label', render: labelOf },
    ...(entity ? [] : [{ name: 'entity', label: t('field.CustomField.entity'), render: entityOf }]),
    { name: 'key', label: t('field.CustomField.key'), render: ({ key }) => <Code>{key}</Code> },
    { name: 'type', render: ({ type }) => typeLabel(type) },
    { name: 'required', label: t('field.CustomField.required'), kind: 'boolean' },
    { name: 'owner', label: t('custom.owner'), render: ({ owner }) => ownerLabel(owner) },
  ];
  const actions = (field: CustomField) => (
    <>
      <IconButton
        icon={IconPencil}
        label={t('action.edit')}
        subject={labelOf(field)}
        onClick={() => setEdited(field)}
      />
      <RowCommand
        icon={IconTrash}
        label={t('action.delete')}
        subject={labelOf(field)}
        question={deletionOf(labelOf(field), t('custom.field.delete.hint'))}
        act={() => redefine(api.DELETE('/metadata/custom-fields/{entity}/{key}', { params: { path: field } }))}
        done={t('record.deleted')}
      />
    </>
  );
  return (
    <>
      <LocalTable
        {...{ title, columns }}
        label={t('field.ext')}
        rows={customFields.filter((field) => !entity || field.entity === entity)}
        textsOf={(field) => [labelOf(field), entityOf(field), field.key]}
        rowActions={(field) => field.owner === USER && can(WRITE_FIELDS) && actions(field)}
        empty={<Empty icon={IconForms} title={t('custom.field.none')} hint={t('custom.field.intro')} />}
      />
      <Suspense>{edited && <FieldDialog field={edited} onClose={() => setEdited(undefined)} />}</Suspense>
    </>
  );
}
