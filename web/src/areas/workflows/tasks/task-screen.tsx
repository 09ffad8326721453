import { Alert, Anchor, Box, Button, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useNavigate, useParams } from 'react-router';
import { useAccount, useCan } from '../../../account/account.js';
import { request, type Schemas } from '../../../api/client.js';
import { Facts, type Fact } from '../../../kit/fields/facts.js';
import { describeField } from '../../../kit/fields/field.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { RecordForm } from '../../../kit/form/record-form.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import layout from '../../../kit/page.module.css';
import { Loaded } from '../../../kit/states.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { useAction } from '../../../kit/use-action.js';
import { schemaOfValue } from '../../../metadata/schema.js';
import { MANAGE_TASKS, READ_INSTANCES } from '../permissions.js';
import { variablesForm, type StoredForm } from '../variables-form.js';
import { isOverdue, nameOf, subjectOf, type Task } from './task.js';

type FullTask = Schemas['TaskView'];

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function TaskScreen() {
  const url = `/workflow/tasks/${encodeURIComponent(useParams().id ?? '')}`;
  const query = useQuery({ queryKey: ['record', url], queryFn: () => request<FullTask>('GET', url) });
  const task = query.data;
  return (
    <MenuPage
      title={task && nameOf(task)}
      description={task && subjectOf(task)}
      badge={task && <StatusBadge status={isOverdue(task) ? 'OVERDUE' : task.status} />}
      actions={task?.status === 'OPEN' && <Actions task={task} url={url} />}
    >
      <Loaded query={query}>
        {(loaded) => (
          <div className={layout.columns}>
            <Stack>
              <Background task={loaded} />
              <Completion task={loaded} url={url} />
            </Stack>
            <Box component="aside">
              <Details task={loaded} />
            </Box>
          </div>
        )}
      </Loaded>
    </MenuPage>
  );
}

/** As the server decides it: a task is its assignee's, and until it has one each of its candidates'. */
function useIsMine({ assignee, candidateUsers, candidateRoles }: Task): boolean {
  const { username, roles } = useAccount();
  const me = username.toLowerCase();
  if (assignee !== null) return assignee === me;
  const isForAll = candidateUsers.length + candidateRoles.length === 0;
  return isForAll || candidateUsers.includes(me) || roles.some((role) => candidateRoles.includes(role.toLowerCase()));
}

/** What the user needs to decide: the instructions, and the variables that the form does not show. Ids say nothing. */
function Background({ task: { description, variables, form, formKey } }: { task: FullTask }) {
  const { t } = useTranslation();
  const asked = (form as StoredForm | undefined)?.schema.properties ?? {};
  const fields = Object.entries(variables)
    .filter(([name, value]) => !(name in asked) && !UUID.test(String(value)))
    .map(([name, value]) => describeField(name, schemaOfValue(value), formKey ?? undefined));
  if (!description && fields.length === 0) return null;
  return (
    <Panel title={t('workflows.about')}>
      <Stack>
        {description && (
          <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
            {description}
          </Text>
        )}
        {fields.length > 0 && <Facts record={variables} fields={fields} />}
      </Stack>
    </Panel>
  );
}

function Completion({ task, url }: { task: FullTask; url: string }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const isMine = useIsMine(task);
  const { form, variables, status } = task;
  const { initial, variablesOf, ...fields } = useMemo(
    () => variablesForm(form as StoredForm | undefined, variables),
    [form, variables],
  );
  if (status !== 'OPEN')
    return (
      <Alert p="sm" color="gray">
        {t('workflows.task.closed')}
      </Alert>
    );
  return (
    <RecordForm
      {...fields}
      title={t('workflows.task.answer')}
      record={initial}
      readOnly={!isMine}
      action={t('workflows.complete')}
      onSave={(_changes, data) => request('POST', `${url}/complete`, { body: { variables: variablesOf(data) } })}
      done={t('workflows.completed')}
      onSuccess={() => void navigate('/workflow/tasks')}
    />
  );
}

function Details({ task }: { task: Task }) {
  const { t } = useTranslation();
  const can = useCan();
  const process = task.processName ?? task.processDefinitionKey;
  const link = (
    <Anchor component={Link} to={`/workflow/process-instances/${task.processInstanceId}`}>
      {process}
    </Anchor>
  );
  const facts: Fact<Task>[] = [
    { name: 'processName', label: t('workflows.process'), render: () => (can(READ_INSTANCES) ? link : process) },
    {
      name: 'assignee',
      label: t('workflows.assignee'),
      render: ({ assignee }) => assignee ?? t('workflows.unclaimed'),
    },
    {
      name: 'candidates',
      label: t('workflows.candidates'),
      render: () => [...task.candidateUsers, ...task.candidateRoles].join(', ') || t('workflows.candidates.all'),
    },
    { name: 'createdAt', kind: 'instant' },
    task.endedAt
      ? { name: 'endedAt', label: t('workflows.ended'), kind: 'instant' }
      : { name: 'dueAt', label: t('workflows.due'), kind: 'instant' },
  ];
  return (
    <Panel>
      <Facts record={task} fields={facts} />
    </Panel>
  );
}

function Actions({ task, url }: { task: Task; url: string }) {
  const { t } = useTranslation();
  const can = useCan();
  const isMine = useIsMine(task);
  const [isAssigning, setAssigning] = useState(false);
  const verb = task.assignee === null ? 'claim' : 'unclaim';
  const claiming = useAction(() => request('POST', `${url}/${verb}`));
  const assignee = { type: 'string', title: t('field.username'), description: t('workflows.assign.hint') };
  return (
    <>
      {can(MANAGE_TASKS) && (
        <Button variant="default" onClick={() => setAssigning(true)}>
          {t('workflows.assign')}
        </Button>
      )}
      {isMine && (task.assignee === null || task.claimed) && (
        <Button variant="default" loading={claiming.isPending} onClick={() => claiming.mutate()}>
          {t(`workflows.${verb}`)}
        </Button>
      )}
      {isAssigning && (
        <FormDialog<{ assignee?: string }>
          title={t('workflows.assign')}
          size="sm"
          schema={{ type: 'object', properties: { assignee } }}
          initial={{ assignee: task.assignee }}
          onSubmit={(body) => request('POST', `${url}/assign`, { body: { assignee: body.assignee ?? null } })}
          onClose={() => setAssigning(false)}
        />
      )}
    </>
  );
}
