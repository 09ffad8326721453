import { useSuspenseQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useCan } from '../../../account/account.js';
import { request, type Row, type Schemas } from '../../../api/client.js';
import { controlOf, defaultLayout } from '../../../kit/form/default-layout.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { READ_INSTANCES } from '../permissions.js';
import { variablesForm, type StoredForm } from '../variables-form.js';
import { nameOf, type Definition } from './definition.js';

export function StartDialog({ definition, onClose }: { definition: Definition; onClose: () => void }) {
  const { t } = useTranslation();
  const can = useCan();
  const navigate = useNavigate();
  const { id, key: processDefinitionKey } = definition;
  const { form } = useSuspenseQuery({
    queryKey: ['start-form', id],
    queryFn: () => request<{ form?: StoredForm }>('GET', `/workflow/definitions/${id}/start-form`),
  }).data;
  const { schema, uiSchema, scope, initial, variablesOf } = variablesForm(form);
  const businessKey = {
    type: 'string',
    title: t('workflows.business-key'),
    description: t('workflows.business-key.hint'),
  };
  const start = (data: Row) =>
    request<Schemas['OutcomeView']>('POST', '/workflow/process-instances', {
      body: { processDefinitionKey, businessKey: data.businessKey, variables: variablesOf(data) },
    });
  return (
    <FormDialog
      title={nameOf(definition)}
      schema={{ ...schema, properties: { businessKey, ...schema.properties } }}
      uiSchema={{
        type: 'VerticalLayout',
        elements: [controlOf('businessKey'), uiSchema ?? defaultLayout(schema, t('form.address'))],
      }}
      {...{ scope, initial, onClose }}
      action={t('workflows.start')}
      onSubmit={start}
      done={t('workflows.started')}
      onSuccess={(outcome) => can(READ_INSTANCES) && void navigate(`/workflow/process-instances/${outcome.id}`)}
    />
  );
}
