import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../../account/account.js';
import { request, type Query, type Schemas } from '../../../api/client.js';
import { RUN } from '../permissions.js';

export type Report = Schemas['LibraryEntry'];

/** The reports that the user may run: the first thousand, for a menu or a choice. */
export function useReports(filter: Query = {}) {
  const can = useCan();
  return useQuery({
    queryKey: ['reports', filter],
    queryFn: async () =>
      can(RUN) ? request<Report[]>('GET', '/reports/library', { query: { ...filter, limit: 1000 } }) : [],
  });
}

/** Names a report by its path for as long as its title is not known. */
export function useReportTitles(): (path: string) => string {
  const { data } = useReports();
  return (path) => data?.find((report) => report.path === path)?.title ?? path;
}
