import { IconRoute } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { loginOf } from '../../../account/login-of.js';
import type { Schemas } from '../../../api/client.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { DataTable } from '../../../kit/table/data-table.js';
import { subjectOf } from '../tasks/task.js';

type Instance = Schemas['InstanceSummary'];

export function InstanceState({ instance: { status, incidentCount } }: { instance: Instance }) {
  return <StatusBadge status={incidentCount > 0 ? 'INCIDENT' : status} />;
}

export function InstancesScreen() {
  return (
    <MenuPage>
      <InstancesTable />
    </MenuPage>
  );
}

/** Every instance, or those of one process. */
export function InstancesTable({ processDefinitionKey, title }: { processDefinitionKey?: string; title?: string }) {
  const { t } = useTranslation();
  return (
    <DataTable<Instance>
      title={title}
      label={t('menu.workflow.process-instances')}
      path="/workflow/process-instances"
      query={{ processDefinitionKey }}
      pageSize={processDefinitionKey ? 10 : 50}
      columns={[
        { name: 'processName', label: t('workflows.process'), render: subjectOf },
        { name: 'status', render: (instance) => <InstanceState instance={instance} /> },
        { name: 'version', label: t('workflows.version'), kind: 'integer', optional: !processDefinitionKey },
        { name: 'startedAt', label: t('workflows.started-at'), kind: 'instant' },
        { name: 'startedBy', label: t('workflows.by'), render: ({ startedBy }) => loginOf(startedBy) },
        { name: 'endedAt', label: t('workflows.ended'), kind: 'instant' },
      ]}
      filters={[
        { name: 'status', kind: 'status', values: ['RUNNING', 'COMPLETED', 'CANCELLED'] },
        { name: 'businessKey', label: t('workflows.business-key') },
      ]}
      rowLink={({ id }) => `/workflow/process-instances/${id}`}
      empty={<Empty icon={IconRoute} title={t('workflows.instances.none')} />}
    />
  );
}
