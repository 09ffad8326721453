import { Button, Group, SegmentedControl, Text } from '@mantine/core';
import { IconChecklist } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { request } from '../../../api/client.js';
import { FieldValue } from '../../../kit/fields/field-value.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import { useListState } from '../../../kit/table/use-list-state.js';
import { useAction } from '../../../kit/use-action.js';
import { MANAGE_TASKS } from '../permissions.js';
import { isOverdue, nameOf, subjectOf, type Task } from './task.js';

const REFRESH_MS = 15_000;

const VIEWS = { open: {}, done: { status: 'COMPLETED' }, everyone: { all: true } };
type View = keyof typeof VIEWS;

export function Inbox() {
  const { t } = useTranslation();
  const state = useListState();
  const views: View[] = useCan()(MANAGE_TASKS) ? ['open', 'done', 'everyone'] : ['open', 'done'];
  const view = views.find((name) => name === state.get('view')) ?? 'open';
  const due = (task: Task) => (
    <Group gap="xs" wrap="nowrap">
      <FieldValue field={{ name: 'dueAt', kind: 'instant' }} value={task.dueAt} />
      {isOverdue(task) && <StatusBadge status="OVERDUE" />}
    </Group>
  );
  const columns: Column<Task>[] = [
    { name: 'name', label: t('workflows.task'), render: nameOf },
    { name: 'processName', label: t('workflows.about'), render: subjectOf },
    {
      name: 'assignee',
      label: t('workflows.assignee'),
      render: ({ assignee }) =>
        assignee ?? (
          <Text span inherit c="dimmed">
            {t('workflows.unclaimed')}
          </Text>
        ),
    },
    { name: 'createdAt', kind: 'instant' },
    view === 'done'
      ? { name: 'endedAt', label: t('workflows.ended'), kind: 'instant' }
      : { name: 'dueAt', label: t('workflows.due'), render: due },
  ];
  return (
    <MenuPage>
      <DataTable<Task>
        path="/workflow/tasks"
        query={VIEWS[view]}
        label={t('menu.workflow.tasks')}
        columns={columns}
        refetchInterval={REFRESH_MS}
        rowLink={({ id }) => `/workflow/tasks/${id}`}
        rowActions={view === 'open' ? (task) => task.assignee === null && <Claim task={task} /> : undefined}
        toolbar={
          <SegmentedControl
            aria-label={t('workflows.tasks.view')}
            value={view}
            data={views.map((value) => ({ value, label: t(`workflows.tasks.view.${value}`) }))}
            onChange={(chosen) => state.change({ view: chosen })}
          />
        }
        empty={
          <Empty
            icon={IconChecklist}
            title={view === 'done' ? t('table.empty') : t('workflows.tasks.none')}
            hint={view === 'open' && t('workflows.tasks.none.hint')}
          />
        }
      />
    </MenuPage>
  );
}

function Claim({ task }: { task: Task }) {
  const { t } = useTranslation();
  const claiming = useAction(() => request('POST', `/workflow/tasks/${task.id}/claim`));
  return (
    <Button variant="subtle" size="compact-sm" loading={claiming.isPending} onClick={() => claiming.mutate()}>
      {t('workflows.claim')}
    </Button>
  );
}
