import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { requestPage, type Schemas } from '../../../api/client.js';

type Entry = Schemas['HistoryView'];

const PAGE_SIZE = 1000;
const MAX_ENTRIES = 10_000;

/** What has happened to an instance, for its path on the diagram. It is read again when the instance has moved. */
export function useHistory({ id, status, activeActivities }: Schemas['InstanceView']) {
  return useQuery({
    queryKey: ['instance-history', id, status, activeActivities],
    placeholderData: keepPreviousData,
    async queryFn({ signal }) {
      const entries: Entry[] = [];
      for (;;) {
        const query = { limit: PAGE_SIZE, offset: entries.length };
        const { rows } = await requestPage<Entry>(`/workflow/process-instances/${id}/history`, { query, signal });
        entries.push(...rows);
        if (rows.length < PAGE_SIZE || entries.length >= MAX_ENTRIES) return entries;
      }
    },
  });
}
