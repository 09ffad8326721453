import { useQuery } from '@tanstack/react-query';
import { requestPage, type Row } from '../../api/client.js';
import { useReadableEntity } from '../../kit/fields/use-references.js';

const STORAGE_KEY = 'vibe-erp.location.';

/** The location to propose for a step: the last that it used in this browser, or else the only one for storage. */
export function useUsualLocation(step: string) {
  const path = useReadableEntity('Location')?.path;
  const { data } = useQuery({
    queryKey: ['storage-locations'],
    enabled: Boolean(path),
    queryFn: () => requestPage(String(path), { query: { type: 'STORAGE', limit: 1 } }),
  });
  const only = data?.total === 1 ? String(data.rows[0]?.code) : undefined;
  return {
    code: localStorage.getItem(STORAGE_KEY + step) ?? only,
    remember({ locationCode }: Row) {
      if (typeof locationCode === 'string') localStorage.setItem(STORAGE_KEY + step, locationCode);
    },
  };
}
