import { Anchor, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useCan } from '../../account/account.js';
import { requestPage } from '../../api/client.js';
import { useFormat } from '../../i18n/use-format.js';
import { Panel } from '../../kit/page.js';
import { Loaded } from '../../kit/states.js';
import { WORK } from './permissions.js';
import { isOverdue, nameOf, subjectOf, type Task } from './tasks/task.js';

const SHOWN = 5;

/** The user's oldest open tasks, for the home page. Nothing for a user who takes no tasks. */
export function OpenTasks() {
  const { t } = useTranslation();
  const format = useFormat();
  const isAllowed = useCan()(WORK);
  const tasks = useQuery({
    queryKey: ['open-tasks'],
    queryFn: () => requestPage<Task>('/workflow/tasks', { query: { limit: SHOWN } }),
    enabled: isAllowed,
  });
  if (!isAllowed) return null;
  const count = tasks.data?.total ?? 0;
  const all = count > 0 && (
    <Anchor component={Link} to="/workflow/tasks">
      {t('workflows.tasks.show-all', { count })}
    </Anchor>
  );
  return (
    <Panel title={t('workflows.tasks.mine')} actions={all}>
      <Loaded query={tasks}>
        {({ rows }) => (
          <Stack gap="sm">
            {rows.length === 0 && (
              <Text size="sm" c="dimmed">
                {t('workflows.tasks.none')}
              </Text>
            )}
            {rows.map((task) => (
              <Group key={task.id} justify="space-between" align="start" wrap="nowrap">
                <div>
                  <Anchor component={Link} to={`/workflow/tasks/${task.id}`} fw={500}>
                    {nameOf(task)}
                  </Anchor>
                  <Text size="xs" c="dimmed">
                    {subjectOf(task)}
                  </Text>
                </div>
                <Text size="xs" ta="right" c={isOverdue(task) ? 'red' : 'dimmed'}>
                  {task.dueAt
                    ? t('workflows.due-at', { time: format.instant(task.dueAt) })
                    : format.instant(task.createdAt)}
                </Text>
              </Group>
            ))}
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}
