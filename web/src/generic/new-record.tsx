import { Box } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { Guarded } from '../account/guarded.js';
import { request } from '../api/client.js';
import { entityLabel } from '../i18n/labels.js';
import { bodyOf, withDefaults } from '../kit/form/form-data.js';
import { RecordForm } from '../kit/form/record-form.js';
import { MenuPage } from '../kit/menu-page.js';
import { recordPath } from '../metadata/entities.js';
import { layoutOf, writableSchema } from './record-schemas.js';
import { useResource } from './resource.js';
import { refuseMissing } from './user-layout.js';

export function NewRecord({ path }: { path: string }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const resource = useResource(path);
  const { endpoint, entity, label, operation, allowed } = resource;
  const schema = writableSchema(resource, operation('POST')?.body ?? {});
  const [blank] = useState(() => withDefaults(schema, {}));
  return (
    <Guarded permission={operation('POST')?.permission}>
      <MenuPage title={t('record.new', { entity: entity ? entityLabel(entity) : label })}>
        <Box maw={resource.form?.uiSchema && resource.form.owner !== 'user' ? 640 : 1000}>
          <RecordForm
            schema={schema}
            uiSchema={layoutOf(resource)}
            scope={entity?.name}
            record={blank}
            action={t('action.create')}
            onSave={(_changes, data) => {
              refuseMissing(resource.form, schema, data);
              return request('POST', endpoint, { body: bodyOf(schema, data) });
            }}
            done={t('record.created')}
            onSuccess={(created) =>
              void navigate(created?.id && allowed('GET', '/{id}') ? recordPath(resource, created.id) : path, {
                replace: true,
              })
            }
          />
        </Box>
      </MenuPage>
    </Guarded>
  );
}
