import { Button } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { withCustomFieldsRequired } from '../../../generic/user-layout.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { useWithCustomFields } from '../../../metadata/custom-fields.js';
import { plainSchema, type Schema } from '../../../metadata/schema.js';
import { choiceOf } from '../definitions.js';
import { useExtensibleEntities } from '../fields/field-dialog.js';
import type { Design } from './design/design.js';
import { useDesign } from './design/use-design.js';
import { Designer } from './designer/designer.js';

const NO_FIELDS = {};

/** The form's own fields, and the custom fields of its entity. */
export function useFormSchema({ schema, entity }: Design): Schema {
  const own = plainSchema(schema);
  return withCustomFieldsRequired(useWithCustomFields(own, entity), own);
}

/** A form that stands alone, and that a workflow's task names by its id. */
export function TaskDesigner({ id, start, isStored }: { id: string; start: Design; isStored: boolean }) {
  const { t } = useTranslation();
  const state = useDesign(start);
  const { design } = state;
  const [isNaming, setNaming] = useState(false);
  const entity = { ...choiceOf(useExtensibleEntities()), description: t('forms.entity.hint') };
  const details = (
    <Button variant="default" leftSection={<IconPencil size={15} />} onClick={() => setNaming(true)}>
      {t('forms.details')}
    </Button>
  );
  return (
    <>
      <Designer
        {...{ id, isStored, state }}
        scope={id}
        purpose="task"
        title={design.title ?? id}
        description={t('designer.task.hint', { id })}
        schema={useFormSchema(design)}
        demanded={useWithCustomFields(NO_FIELDS, design.entity)}
        actions={details}
      />
      {isNaming && (
        <FormDialog
          title={t('forms.details')}
          scope="Form"
          schema={{ type: 'object', properties: { title: { type: 'string' }, entity } }}
          initial={{ title: design.title, entity: design.entity }}
          action={t('action.apply')}
          onSubmit={async (given: Partial<Design>) => state.change({ title: given.title, entity: given.entity })}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}
