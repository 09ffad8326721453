import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import { requestPage, type Schemas } from '../../api/client.js';
import { useFormat } from '../../i18n/use-format.js';
import type { LinkedDocument } from '../../kit/record/linked-documents.js';

/** The journal entries that a document has caused, its reversal among them. */
export function useEntries(sourceType: string, sourceCode: string): LinkedDocument[] {
  const { t } = useTranslation();
  const format = useFormat();
  const query = { sourceType, sourceCode, sort: 'number' };
  const { data } = useQuery({
    queryKey: ['entries-of', query],
    enabled: useCan()('finance.entry.read'),
    queryFn: () => requestPage<Schemas['JournalEntry']>('/finance/journal-entries', { query }),
  });
  return (data?.rows ?? []).map(({ id, number, date, reversalOf }) => ({
    path: `/finance/journal-entries/${id}`,
    label: t('finance.entry.title', { number: String(number) }),
    detail: reversalOf ? `${t('finance.entry.reversal')} · ${format.day(date)}` : format.day(date),
  }));
}
