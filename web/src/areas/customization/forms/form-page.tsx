import { Badge, Button } from '@mantine/core';
import { IconCopy, IconLayout, IconZoomQuestion } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useParams, useSearchParams } from 'react-router';
import { Guarded } from '../../../account/guarded.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import { Empty } from '../../../kit/states.js';
import { ownerLabel, USER } from '../definitions.js';
import type { Design } from './design/design.js';
import classes from './designer/designer.module.css';
import { JsonView } from './designer/json-view.js';
import { Preview } from './designer/preview.js';
import { NewTaskFormDialog } from './new-form-dialogs.js';
import { RecordDesigner } from './record-designer.js';
import { formPath, READ_FORMS, useDesignableEntities, useStoredForms, type StoredForm } from './stored-forms.js';
import { TaskDesigner, useFormSchema } from './task-designer.js';

const BLANK: Design = {
  schema: { type: 'object', properties: {} },
  uiSchema: { type: 'VerticalLayout', elements: [] },
};

const designOf = ({ title, entity, schema, uiSchema }: Design): Design => ({ title, entity, schema, uiSchema });

export function FormPage() {
  const { id = '' } = useParams();
  return (
    <Guarded permission={READ_FORMS}>
      <FormById key={id} id={id} />
    </Guarded>
  );
}

/** An id that is not stored yet starts a form: an entity's layout, or with `?title=` a task's, perhaps as a `copy`. */
function FormById({ id }: { id: string }) {
  const { t } = useTranslation();
  const [parameters] = useSearchParams();
  const forms = useStoredForms();
  const entity = useDesignableEntities().find(({ name }) => name === id);
  const stored = forms.find((form) => form.id === id);
  if (stored && stored.owner !== USER) return <ShippedForm form={stored} />;
  if (entity) return <RecordDesigner entity={entity} stored={stored && designOf(stored)} />;
  const title = parameters.get('title');
  const start = stored ?? (title && { ...(forms.find((form) => form.id === parameters.get('copy')) ?? BLANK), title });
  if (start) return <TaskDesigner id={id} start={designOf(start)} isStored={stored !== undefined} />;
  return (
    <MenuPage title={id}>
      <Panel>
        <Empty icon={IconZoomQuestion} title={t('error.not-found')} hint={t('error.no-screen.hint')} />
      </Panel>
    </MenuPage>
  );
}

function ShippedForm({ form }: { form: StoredForm }) {
  const { t } = useTranslation();
  const [isCopying, setCopying] = useState(false);
  const entity = useDesignableEntities().find((candidate) => candidate.form === form.id);
  const actions = (
    <>
      {entity && (
        <Button variant="default" leftSection={<IconLayout size={15} />} component={Link} to={formPath(entity.name)}>
          {t('custom.entity.layout')}
        </Button>
      )}
      <Button leftSection={<IconCopy size={15} />} onClick={() => setCopying(true)}>
        {t('forms.copy')}
      </Button>
    </>
  );
  return (
    <MenuPage
      title={form.title ?? form.id}
      badge={<Badge color="gray">{ownerLabel(form.owner)}</Badge>}
      description={t('forms.shipped')}
      actions={actions}
    >
      <div className={classes.bench} data-view="json">
        <Preview schema={useFormSchema(form)} uiSchema={form.uiSchema} scope={entity?.name ?? form.id} />
        <Panel title="JSON">
          <JsonView design={form} />
        </Panel>
      </div>
      {isCopying && <NewTaskFormDialog original={form} onClose={() => setCopying(false)} />}
    </MenuPage>
  );
}
