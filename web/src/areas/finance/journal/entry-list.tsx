import { useTranslation } from 'react-i18next';
import type { Row } from '../../../api/client.js';
import { FlowList } from '../../flows/flow-list.js';
import { ENTRIES, sourceLabel } from './source.js';

const VIEWS = { all: {}, manual: { sourceType: 'Manual' } };

export function EntryList() {
  const { t } = useTranslation();
  const columns = [
    { name: 'number', kind: 'text' as const },
    'date',
    { name: 'sourceType', render: ({ sourceType }: Row) => sourceLabel(sourceType) },
    'sourceCode',
    'partnerCode',
    { name: 'description', kind: 'text' as const },
    'total',
  ];
  return <FlowList path={ENTRIES} columns={columns} views={VIEWS} hint={t('finance.entries.hint')} />;
}
