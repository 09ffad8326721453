import { queryOptions, useQuery } from '@tanstack/react-query';
import { useCan } from '../../../account/account.js';
import { answer, api, request, type Schemas } from '../../../api/client.js';

export type Entry = Schemas['LibraryEntryDetails'];
export type SavedEntry = Schemas['SavedEntry'];

export const entryQuery = (path: string) =>
  queryOptions({
    queryKey: ['report-entry', path],
    queryFn: () => answer(api.GET('/reports/library/entry', { params: { query: { path } } })),
  });

/** The main template, then the report's other files, then the shared ones. */
export function filesInOrder({ files, definition }: Entry): Entry['files'] {
  const rankOf = ({ name, sharedBy }: Entry['files'][number]) => (name === definition.template ? 0 : sharedBy ? 2 : 1);
  return files.toSorted((one, other) => rankOf(one) - rankOf(other));
}

export const isTextFile = (name: string) => /\.(jrxml|jrtx|xml|svg|properties|json|csv|tsv|txt|html|sql)$/i.test(name);

/** The codes of a list's records, or nothing for a user who may not read it, and who then types them. */
export function useCodes(path: string, permission: string): string[] | undefined {
  const can = useCan();
  return useQuery({
    queryKey: ['codes', path],
    enabled: can(permission),
    queryFn: async () =>
      (await request<{ code: string }[]>('GET', path, { query: { limit: 1000 } })).map(({ code }) => code),
  }).data;
}
