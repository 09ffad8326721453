import { Button, Stack, Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { requestPage, type Schemas } from '../../api/client.js';
import type { RecordPartProps } from '../../frame/area.js';
import { fieldLabel } from '../../i18n/labels.js';
import { useFormat } from '../../i18n/use-format.js';
import { Panel } from '../../kit/page.js';
import { Loaded } from '../../kit/states.js';
import { Changes } from './changes.js';

const AT_FIRST = 6;
const MORE = 50;
const MAX_PAGE = 1000;

export function HistoryPanel({ entity, record }: RecordPartProps) {
  const { t } = useTranslation();
  const format = useFormat();
  const [limit, setLimit] = useState(AT_FIRST);
  const query = { entity, recordId: String(record.id), limit };
  const entries = useQuery({
    queryKey: ['history', query],
    queryFn: () => requestPage<Schemas['AuditEntry']>('/audit/entries', { query }),
    placeholderData: keepPreviousData,
    enabled: entity !== '',
  });
  if (entity === '') return null;
  return (
    <Panel title={t('history.title')}>
      <Loaded query={entries}>
        {({ rows, total }) => (
          <Stack gap="sm">
            {rows.length === 0 && (
              <Text size="sm" c="dimmed">
                {t('history.none')}
              </Text>
            )}
            {rows.map((entry) => (
              <div key={entry.id}>
                <Text size="sm" fw={500}>
                  {entry.part
                    ? t(`history.part.${entry.action}`, { part: fieldLabel(entry.part, entity) })
                    : t(`history.${entry.action}`)}
                </Text>
                <Text size="xs" c="dimmed">
                  {format.instant(entry.at)} · {entry.actor.replace(/^user:/, '')}
                </Text>
                {entry.action === 'update' && <Changes entry={entry} />}
              </div>
            ))}
            {rows.length < Math.min(total, MAX_PAGE) && (
              <Button variant="subtle" size="compact-sm" onClick={() => setLimit(limit + MORE)}>
                {t('history.more')}
              </Button>
            )}
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}
