import { Badge, Box, Checkbox } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../../api/client.js';
import { Panel } from '../../../kit/page.js';
import { Empty } from '../../../kit/states.js';
import { RowsTable } from '../../../kit/table/rows-table.js';

const LEVEL_COLOURS = { debug: 'gray', info: 'gray', warn: 'yellow', error: 'red' };

/** The newest line first. */
export function Log({ lines }: { lines: readonly Schemas['PluginLogLine'][] }) {
  const { t } = useTranslation();
  const [onlyProblems, setOnlyProblems] = useState(false);
  const rows = lines.filter(({ level }) => !onlyProblems || level === 'warn' || level === 'error').reverse();
  const filter = (
    <Checkbox
      size="xs"
      label={t('plugins.log.problems')}
      checked={onlyProblems}
      onChange={() => setOnlyProblems(!onlyProblems)}
    />
  );
  return (
    <Panel title={t('plugins.log')} actions={filter} padding={0}>
      {rows.length === 0 ? (
        <Empty title={t('plugins.log.none')} hint={t('plugins.log.hint')} />
      ) : (
        <Box mah={420} style={{ overflowY: 'auto' }}>
          <RowsTable
            label={t('plugins.log')}
            rows={rows}
            columns={[
              { name: 'time', label: t('audit.at'), kind: 'instant' },
              {
                name: 'level',
                label: t('plugins.level'),
                render: ({ level }) => <Badge color={LEVEL_COLOURS[level]}>{t(`plugins.level.${level}`)}</Badge>,
              },
              { name: 'message', kind: 'longText' },
            ]}
          />
        </Box>
      )}
    </Panel>
  );
}

export function Calls({ calls }: { calls: readonly Schemas['HandlerCalls'][] }) {
  const { t } = useTranslation();
  const figures = ['count', 'failures', 'meanMs', 'maxMs'];
  return (
    <Panel title={t('plugins.calls.count')} padding={0}>
      <RowsTable
        label={t('plugins.calls.count')}
        rows={calls.map((call) => ({ ...call, meanMs: Math.round(call.totalMs / Math.max(call.count, 1)) }))}
        columns={[
          { name: 'handler', label: t('plugins.calls.handler') },
          ...figures.map((name) => ({ name, label: t(`plugins.calls.${name}`), kind: 'integer' as const })),
        ]}
      />
    </Panel>
  );
}
