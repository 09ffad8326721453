import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { request, type Row, type Schemas } from '../../../api/client.js';
import { Facts } from '../../../kit/fields/facts.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { Panel } from '../../../kit/page.js';
import { MANAGE_INSTANCES } from '../permissions.js';

/** Names and values as the model's expressions see them, and so not translated. */
export function VariablesPanel({ instance: { id, variables, ended } }: { instance: Schemas['InstanceView'] }) {
  const { t } = useTranslation();
  const can = useCan();
  const [before, setBefore] = useState<Row>();
  const fields = Object.entries(variables).map(([name, value]) => ({
    name,
    label: name,
    render: () => (typeof value === 'string' ? value : JSON.stringify(value)),
  }));
  // Only what the user changed is sent, since the process may have set others meanwhile.
  function save({ variables: after = {} }: { variables?: Row }) {
    const changed = Object.entries(after).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before?.[name]),
    );
    return request('PATCH', `/workflow/process-instances/${id}`, { body: { variables: Object.fromEntries(changed) } });
  }
  const edit = !ended && can(MANAGE_INSTANCES) && (
    <Button variant="subtle" size="compact-sm" onClick={() => setBefore(variables)}>
      {t('action.edit')}
    </Button>
  );
  const json = {
    type: 'object',
    title: t('workflows.variables.json'),
    description: t('workflows.variables.edit.hint'),
  };
  return (
    <Panel title={t('workflows.variables')} actions={edit}>
      {fields.length > 0 ? (
        <Facts record={variables} fields={fields} />
      ) : (
        <Text size="sm" c="dimmed">
          {t('workflows.variables.none')}
        </Text>
      )}
      {before && (
        <FormDialog
          title={t('workflows.variables')}
          schema={{ type: 'object', properties: { variables: json } }}
          initial={{ variables: before }}
          onSubmit={save}
          done={t('record.saved')}
          onClose={() => setBefore(undefined)}
        />
      )}
    </Panel>
  );
}
