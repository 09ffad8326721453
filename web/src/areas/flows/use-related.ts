import { useQuery } from '@tanstack/react-query';
import { requestPage, type Query, type Row } from '../../api/client.js';
import { entityLabel } from '../../i18n/labels.js';
import { useFormat } from '../../i18n/use-format.js';
import { useReadableEntity } from '../../kit/fields/use-references.js';
import type { LinkedDocument } from '../../kit/record/linked-documents.js';
import { recordNames, recordPath } from '../../metadata/entities.js';

const MAX_PAGE = 1000;

/** The entity's records that match, as documents to link to. There are none for a user who may not read them. */
export function useRelated(name: string, query: Query, kindOf?: (record: Row) => string): LinkedDocument[] {
  const format = useFormat();
  const path = useReadableEntity(name)?.path;
  const { data } = useQuery({
    queryKey: ['related', path, query],
    // A filter without a value would be left out, and every record would match.
    enabled: Boolean(path) && Object.values(query).every(Boolean),
    queryFn: () => requestPage(String(path), { query: { ...query, limit: MAX_PAGE } }),
  });
  return (data?.rows ?? []).map((record) => {
    const kind = kindOf?.(record) ?? entityLabel({ name });
    return {
      path: recordPath({ path }, record.id),
      label: recordNames(record)[0] ?? kind,
      detail: typeof record.date === 'string' ? `${kind} · ${format.day(record.date)}` : kind,
      status: record.status as string | undefined,
    };
  });
}
