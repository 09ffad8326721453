import { queryOptions } from '@tanstack/react-query';
import { answer, api } from '../../../api/client.js';

export type Side = 'RECEIVABLES' | 'PAYABLES';

/** Each is named by the message `finance.age.<name>`. */
export const AGES = ['notDue', 'upTo30', 'upTo60', 'upTo90', 'over90'] as const;

export const ageingSummaryQuery = (side: Side, date?: string) =>
  queryOptions({
    queryKey: ['ageing-summary', side, date],
    queryFn: () => answer(api.GET('/finance/ageing-summary', { params: { query: { side, date } } })),
  });
