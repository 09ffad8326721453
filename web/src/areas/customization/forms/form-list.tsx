import { Button, Code } from '@mantine/core';
import { IconLayout, IconPlus } from '@tabler/icons-react';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Guarded } from '../../../account/guarded.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { LocalTable } from '../../../kit/table/local-table.js';
import { useEntities } from '../../../metadata/entities.js';
import { labelAmong, ownerLabel } from '../definitions.js';
import { NewLayoutDialog, NewTaskFormDialog } from './new-form-dialogs.js';
import { formPath, READ_FORMS, useStoredForms, type StoredForm } from './stored-forms.js';

export function FormList() {
  const { t } = useTranslation();
  const [dialog, setDialog] = useState<'task' | 'record'>();
  const close = () => setDialog(undefined);
  const actions = (
    <>
      <Button variant="default" leftSection={<IconPlus size={15} />} onClick={() => setDialog('task')}>
        {t('forms.new.task')}
      </Button>
      <Button leftSection={<IconLayout size={15} />} onClick={() => setDialog('record')}>
        {t('forms.new.record')}
      </Button>
    </>
  );
  return (
    <Guarded permission={READ_FORMS}>
      <MenuPage actions={actions}>
        <Forms />
        <Suspense>
          {dialog === 'task' && <NewTaskFormDialog onClose={close} />}
          {dialog === 'record' && <NewLayoutDialog onClose={close} />}
        </Suspense>
      </MenuPage>
    </Guarded>
  );
}

function Forms() {
  const { t } = useTranslation();
  const entities = useEntities();
  const titleOf = ({ id, title }: StoredForm) => title ?? labelAmong(entities, id);
  function purposeOf({ id }: StoredForm): string {
    const entity = entities.find(({ name, form }) => name === id || form === id);
    return entity ? t('forms.for.record', { entity: labelAmong(entities, entity.name) }) : t('forms.for.task');
  }
  return (
    <LocalTable
      label={t('menu.forms')}
      rows={useStoredForms()}
      columns={[
        { name: 'title', label: t('field.Form.title'), render: titleOf },
        { name: 'id', label: t('field.Form.id'), render: ({ id }) => <Code>{id}</Code> },
        { name: 'purpose', label: t('forms.for'), render: purposeOf },
        { name: 'owner', label: t('custom.owner'), render: ({ owner }) => ownerLabel(owner) },
      ]}
      textsOf={(form) => [titleOf(form), form.id, purposeOf(form)]}
      rowLink={({ id }) => formPath(id)}
      empty={<Empty icon={IconLayout} title={t('forms.none')} hint={t('forms.new.record.hint')} />}
    />
  );
}
