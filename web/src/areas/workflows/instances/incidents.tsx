import { Alert, Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { request, type Schemas } from '../../../api/client.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import { notifyDone, notifyFailure, useAction } from '../../../kit/use-action.js';
import { MANAGE_INSTANCES } from '../permissions.js';

export type Incident = Schemas['IncidentView'];

export function IncidentsScreen() {
  const { t } = useTranslation();
  return (
    <MenuPage>
      <DataTable<Incident>
        path="/workflow/incidents"
        label={t('menu.workflow.incidents')}
        columns={[
          { name: 'processDefinitionKey', label: t('workflows.process') },
          { name: 'activityId', label: t('workflows.step') },
          { name: 'message', kind: 'longText' },
          { name: 'createdAt', kind: 'instant' },
        ]}
        rowLink={({ processInstanceId }) => `/workflow/process-instances/${processInstanceId}`}
        rowActions={(incident) => <Retry incident={incident} />}
        empty={
          <Empty
            icon={IconCircleCheck}
            title={t('workflows.incidents.none')}
            hint={t('workflows.incidents.none.hint')}
          />
        }
      />
    </MenuPage>
  );
}

export function IncidentAlert({ incident, step }: { incident: Incident; step: string }) {
  const { t } = useTranslation();
  return (
    <Alert color="red" p="sm" icon={<IconAlertTriangle size={18} />} title={t('workflows.incident', { step })}>
      <Group justify="space-between" align="start" wrap="nowrap">
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          {incident.message} {incident.awaitedHandlers && t('workflows.incident.awaits')}
        </Text>
        <Retry incident={incident} />
      </Group>
    </Alert>
  );
}

function Retry({ incident: { id, activityId } }: { incident: Incident }) {
  const { t } = useTranslation();
  const can = useCan();
  // A step that fails again is no refusal: it leaves a new incident.
  const retrying = useAction(
    () => request<Schemas['InstanceView']>('POST', `/workflow/incidents/${id}/retry`, { body: {} }),
    {
      onSuccess({ activeActivities }) {
        const hasFailed = activeActivities.some(
          (active) => active.activityId === activityId && active.waitsFor === 'incident',
        );
        if (hasFailed) notifyFailure(new Error(t('workflows.retry.failed')));
        else notifyDone(t('workflows.retry.done'));
      },
    },
  );
  if (!can(MANAGE_INSTANCES)) return null;
  return (
    <Button
      variant="default"
      size="compact-sm"
      flex="none"
      loading={retrying.isPending}
      onClick={() => retrying.mutate()}
    >
      {t('action.retry')}
    </Button>
  );
}
