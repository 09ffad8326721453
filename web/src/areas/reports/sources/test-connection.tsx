import { IconPlugConnected } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { answer, api } from '../../../api/client.js';
import type { RecordPartProps } from '../../../frame/area.js';
import { Command } from '../../../kit/commands.js';

export function TestConnection({ record }: RecordPartProps) {
  const { t } = useTranslation();
  async function test() {
    const path = { id: String(record.id) };
    const { ok, error } = await answer(api.POST('/reports/data-sources/{id}/test', { params: { path } }));
    if (!ok) throw new Error(t('reports.source.failed', { error }));
  }
  return (
    <Command icon={IconPlugConnected} label={t('reports.source.test')} act={test} done={t('reports.source.works')} />
  );
}
