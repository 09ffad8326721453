import { Badge, Group } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Report } from './use-reports.js';

/** Who brought a report, and whether users have changed it. */
export function Origin({ report: { owner, isOverridden, hasNewerOriginal } }: { report: Report }) {
  const { t } = useTranslation();
  const [kind, name] = owner.split(':');
  return (
    <Group gap={4}>
      <Badge color="gray">{t(`reports.origin.${kind}`, { name })}</Badge>
      {isOverridden && <Badge color="blue">{t('reports.overridden')}</Badge>}
      {hasNewerOriginal && <Badge color="yellow">{t('reports.newer-original')}</Badge>}
    </Group>
  );
}
