import { Button } from '@mantine/core';
import { IconLayout, IconList, IconPencil, IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, useParams } from 'react-router';
import { useCan } from '../../../account/account.js';
import { api } from '../../../api/client.js';
import { entityLabel } from '../../../i18n/labels.js';
import { Command, deletionOf } from '../../../kit/commands.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { useEntity } from '../../../metadata/entities.js';
import { redefine, USER } from '../definitions.js';
import { FieldTable, NewFieldButton } from '../fields/field-table.js';
import { EntityDialog } from './entity-dialog.js';

export function EntityPage() {
  const { t } = useTranslation();
  const can = useCan();
  const entity = useEntity(useParams().name);
  const [isEditing, setEditing] = useState(false);
  if (entity?.owner !== USER) return <Navigate to="/metadata/entities" replace />;
  const { name, description, path = '', access } = entity;
  const actions = (
    <>
      <Command
        icon={IconTrash}
        label={t('action.delete')}
        question={deletionOf(entityLabel(entity), t('custom.entity.delete.hint'))}
        act={() => redefine(api.DELETE('/metadata/entities/{name}', { params: { path: { name } } }))}
        done={t('record.deleted')}
      />
      <Button variant="default" leftSection={<IconPencil size={15} />} onClick={() => setEditing(true)}>
        {t('action.edit')}
      </Button>
      {can('forms.form.write') && (
        <Button variant="default" leftSection={<IconLayout size={15} />} component={Link} to={`/forms/${name}`}>
          {t('custom.entity.layout')}
        </Button>
      )}
      {can(access?.read) && (
        <Button variant="default" leftSection={<IconList size={15} />} component={Link} to={path}>
          {t('custom.entity.records')}
        </Button>
      )}
      <NewFieldButton entity={name} />
    </>
  );
  return (
    <MenuPage title={entityLabel(entity)} description={description} actions={actions}>
      <FieldTable entity={name} title={t('designer.fields')} />
      {isEditing && <EntityDialog entity={entity} onClose={() => setEditing(false)} />}
    </MenuPage>
  );
}
