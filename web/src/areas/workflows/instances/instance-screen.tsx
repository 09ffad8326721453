import { Anchor, Button, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useParams } from 'react-router';
import { useCan } from '../../../account/account.js';
import { loginOf } from '../../../account/login-of.js';
import { request, type Schemas } from '../../../api/client.js';
import { useFormat } from '../../../i18n/use-format.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import layout from '../../../kit/page.module.css';
import { Loaded } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import { DiagramPanel } from '../diagram/diagram-panel.js';
import { marksOf } from '../diagram/marks.js';
import { MANAGE_INSTANCES, MANAGE_TASKS, READ_DEFINITIONS, WORK } from '../permissions.js';
import { subjectOf } from '../tasks/task.js';
import { IncidentAlert, type Incident } from './incidents.js';
import { InstanceState } from './instances-table.js';
import { useHistory } from './use-history.js';
import { VariablesPanel } from './variables-panel.js';

type Instance = Schemas['InstanceView'];

const REFRESH_MS = 5000;

export function InstanceScreen() {
  const { t } = useTranslation();
  const format = useFormat();
  const can = useCan();
  const url = `/workflow/process-instances/${encodeURIComponent(useParams().id ?? '')}`;
  const query = useQuery({
    queryKey: ['record', url],
    queryFn: () => request<Instance>('GET', url),
    refetchInterval: ({ state }) => state.data?.ended === false && REFRESH_MS,
  });
  const instance = query.data;
  const originOf = ({ version, startedAt, startedBy }: Instance) =>
    t('workflows.instance.origin', { version, time: format.instant(startedAt), by: loginOf(startedBy) });
  return (
    <MenuPage
      title={instance && subjectOf(instance)}
      description={instance && originOf(instance)}
      badge={instance && <InstanceState instance={instance} />}
      actions={instance?.ended === false && can(MANAGE_INSTANCES) && <Cancel url={url} />}
    >
      <Loaded query={query}>
        {(loaded) => (
          <>
            {loaded.incidentCount > 0 && <Incidents instance={loaded} />}
            {can(READ_DEFINITIONS) && <Diagrams instance={loaded} />}
            <div className={layout.columns}>
              <History url={`${url}/history`} instance={loaded} />
              <Stack component="aside">
                {loaded.activeActivities.length > 0 && <Position instance={loaded} />}
                <VariablesPanel instance={loaded} />
              </Stack>
            </div>
          </>
        )}
      </Loaded>
    </MenuPage>
  );
}

function Incidents({ instance: { id, activeActivities } }: { instance: Instance }) {
  const incidents = useQuery({
    queryKey: ['incidents', id, activeActivities],
    queryFn: () => request<Incident[]>('GET', '/workflow/incidents', { query: { processInstanceId: id, limit: 20 } }),
  });
  const stepOf = ({ id: waitId, activityId }: Incident) =>
    activeActivities.find((active) => active.waitId === waitId)?.name ?? activityId;
  return (
    <Loaded query={incidents}>
      {(all) => all.map((incident) => <IncidentAlert key={incident.id} incident={incident} step={stepOf(incident)} />)}
    </Loaded>
  );
}

/** Its own process, and each that it has called. */
function Diagrams({ instance }: { instance: Instance }) {
  const { data: history = [] } = useHistory(instance);
  const ids = new Set([instance, ...history, ...instance.activeActivities].map(({ definitionId }) => definitionId));
  return [...ids].map((id) => (
    <DiagramPanel
      key={id}
      definitionId={id}
      isCalled={id !== instance.definitionId}
      marks={marksOf(id, history, instance.activeActivities)}
    />
  ));
}

/** What the diagram shows, in words. */
function Position({ instance }: { instance: Instance }) {
  const { t } = useTranslation();
  const format = useFormat();
  const can = useCan();
  const mayOpenTasks = can(WORK) && can(MANAGE_TASKS);
  return (
    <Panel title={t('workflows.position')}>
      <Stack gap="sm" mah={320} style={{ overflow: 'auto' }}>
        {instance.activeActivities.map(
          ({ activityId, name = activityId, waitsFor, waitId, eventName = '', dueAt }, index) => (
            <div key={index}>
              {waitsFor === 'task' && mayOpenTasks ? (
                <Anchor component={Link} to={`/workflow/tasks/${waitId}`} fw={500}>
                  {name}
                </Anchor>
              ) : (
                <Text size="sm" fw={500}>
                  {name}
                </Text>
              )}
              <Text size="xs" c="dimmed">
                {t(`workflows.waits.${waitsFor}`, { eventName, time: dueAt ? format.instant(dueAt) : '' })}
              </Text>
            </div>
          ),
        )}
      </Stack>
    </Panel>
  );
}

function History({ url, instance }: { url: string; instance: Instance }) {
  const { t } = useTranslation();
  const isRunning = !instance.ended;
  const nameOf = (id: string) => (id === instance.processDefinitionKey && instance.processName) || id;
  return (
    <DataTable<Schemas['HistoryView']>
      key={String(isRunning)}
      title={t('workflows.history')}
      label={t('workflows.history')}
      path={url}
      pageSize={25}
      refetchInterval={isRunning ? REFRESH_MS : undefined}
      columns={[
        { name: 'at', label: t('workflows.time'), kind: 'instant' },
        {
          name: 'activityName',
          label: t('workflows.step'),
          kind: 'longText',
          render: ({ activityName, activityId }) => activityName ?? nameOf(activityId),
        },
        {
          name: 'type',
          label: t('workflows.event'),
          kind: 'longText',
          render: ({ type, detail }) => [t(`workflows.event.${type}`), detail ?? []].flat().join(': '),
        },
        { name: 'by', label: t('workflows.by'), render: ({ by }) => loginOf(by) },
      ]}
    />
  );
}

function Cancel({ url }: { url: string }) {
  const { t } = useTranslation();
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button variant="default" onClick={() => setAsking(true)}>
        {t('workflows.cancel')}
      </Button>
      {isAsking && (
        <FormDialog
          title={t('workflows.cancel')}
          intro={t('workflows.cancel.hint')}
          size="md"
          schema={{
            type: 'object',
            properties: { reason: { type: 'string', maxLength: 1000, title: t('workflows.cancel.reason') } },
          }}
          action={t('workflows.cancel')}
          tone="danger"
          onSubmit={(body) => request('POST', `${url}/cancel`, { body })}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
