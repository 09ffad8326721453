import { Button } from '@mantine/core';
import { IconPlugConnected } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { answer, api } from '../../../api/client.js';
import type { RecordPartProps } from '../../../frame/area.js';
import { useAction } from '../../../kit/use-action.js';

export function TestConnection({ record }: RecordPartProps) {
  const { t } = useTranslation();
  async function test() {
    const path = { id: String(record.id) };
    const { ok, error } = await answer(api.POST('/reports/data-sources/{id}/test', { params: { path } }));
    if (!ok) throw new Error(t('reports.source.failed', { error }));
  }
  const testing = useAction(test, { done: t('reports.source.works') });
  return (
    <Button
      variant="default"
      leftSection={<IconPlugConnected size={15} />}
      loading={testing.isPending}
      onClick={() => testing.mutate()}
    >
      {t('reports.source.test')}
    </Button>
  );
}
