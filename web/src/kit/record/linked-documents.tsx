import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Panel } from '../page.js';
import { StatusBadge } from '../status-badge.js';

export interface LinkedDocument {
  /** Left out for one that the user may not open. */
  readonly path?: string;
  /** Its number or code. */
  readonly label: string;
  /** Such as its kind, date and amount. */
  readonly detail?: ReactNode;
  readonly status?: string;
}

/** For the side of a record page. */
export function LinkedDocuments({ documents }: { documents: readonly LinkedDocument[] }) {
  const { t } = useTranslation();
  return (
    <Panel title={t('record.linked')}>
      <Stack gap="sm">
        {documents.length === 0 && (
          <Text size="sm" c="dimmed">
            {t('record.linked.none')}
          </Text>
        )}
        {documents.map(({ path, label, detail, status }) => (
          <Group key={path ?? label} justify="space-between" align="start" wrap="nowrap">
            <div>
              {path ? (
                <Anchor component={Link} to={path} fw={500}>
                  {label}
                </Anchor>
              ) : (
                <Text size="sm" fw={500}>
                  {label}
                </Text>
              )}
              <Text component="div" size="xs" c="dimmed">
                {detail}
              </Text>
            </div>
            {status && <StatusBadge status={status} />}
          </Group>
        ))}
      </Stack>
    </Panel>
  );
}
