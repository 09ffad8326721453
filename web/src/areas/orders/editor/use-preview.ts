import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useCan } from '../../../account/account.js';
import { fieldErrors } from '../../../api/api-error.js';
import { request, type Row, type Schemas } from '../../../api/client.js';
import type { Side } from '../sides.js';
import type { Sums } from '../totals.js';
import type { DraftLine } from './draft-lines.js';

export type PricedLine = Schemas['OrderPreview']['lines'][number];

interface Preview {
  /** By the index of the draft's line. */
  readonly lines: Readonly<Record<number, PricedLine | undefined>>;
  /** By a path such as `lines.0.unitPrice`. */
  readonly problems: Readonly<Record<string, string>>;
  /** Only if the server took every line. */
  readonly sums?: Sums;
}

interface Terms extends Row {
  readonly lines: readonly DraftLine[];
}

const PAUSE_MS = 200;
const NOTHING: Preview = { lines: {}, problems: {} };

/** The server's prices and totals for a draft, as it is typed. */
export function usePreview(side: Side, draft: Row) {
  const { partnerCode, date, currencyCode, pricesIncludeTax, lines = [] } = draft;
  const typed = JSON.stringify({ partnerCode, date, currencyCode, pricesIncludeTax, lines });
  const [settled] = useDebouncedValue(typed, PAUSE_MS);
  const enabled = useCan()(`${side.permissions}.create`);
  const query = useQuery({
    queryKey: ['preview', side.path, settled],
    enabled,
    gcTime: 0,
    placeholderData: keepPreviousData,
    queryFn: () => previewOf(`${side.path}/preview`, JSON.parse(settled) as Terms, {}),
  });
  const isStale = enabled && (typed !== settled || query.isPlaceholderData);
  return { ...(query.data ?? NOTHING), error: query.error, isStale };
}

/** A line that is refused is left out of the next try, so that it does not cost the others their prices. */
async function previewOf(url: string, terms: Terms, problems: Preview['problems']): Promise<Preview> {
  const refused = new Set(Object.keys(problems).map((path) => Number(path.split('.')[1])));
  const sent = [...terms.lines.entries()].filter(
    ([index, line]) => line.itemCode && line.quantity && !refused.has(index),
  );
  if (!terms.partnerCode || sent.length === 0) return { ...NOTHING, problems };
  try {
    const body = { ...terms, lines: sent.map(([, line]) => line) };
    const { lines, ...sums } = await request<Schemas['OrderPreview']>('POST', url, { body });
    return {
      lines: Object.fromEntries(sent.map(([index], place) => [index, lines[place]])),
      problems,
      sums: refused.size === 0 ? sums : undefined,
    };
  } catch (error) {
    const found = [...fieldErrors(error)].flatMap(([path, reason]) => {
      const [, place, field] = /^lines\.(\d+)\.(\w+)/.exec(path) ?? [];
      return field ? [[`lines.${sent[Number(place)]?.[0]}.${field}`, reason] as const] : [];
    });
    if (found.length === 0) throw error;
    return previewOf(url, terms, { ...problems, ...Object.fromEntries(found) });
  }
}
