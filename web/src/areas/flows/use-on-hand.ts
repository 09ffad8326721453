import { useQuery, useSuspenseQuery } from '@tanstack/react-query';
import { Decimal } from 'decimal.js';
import { useCan } from '../../account/account.js';
import { requestPage, type Schemas } from '../../api/client.js';

type Balance = Schemas['Balance'];

const CODES_AT_ONCE = 50;
const MAX_PAGE = 1000;

/**
 * Tells an item's stock in its base unit: at one location, or at all that are not quarantine.
 * It is undefined until that is known, and for a user who may not see stock.
 */
export function useOnHand(itemCodes: readonly string[]) {
  const { data } = useQuery({
    queryKey: ['on-hand', itemCodes],
    enabled: useCan()('inventory.stock.read'),
    queryFn: async () => Map.groupBy(await balancesOf([...new Set(itemCodes)]), ({ itemCode }) => itemCode),
  });
  if (!data) return undefined;
  return (itemCode: string, locationCode?: string | null): Decimal =>
    (data.get(itemCode) ?? [])
      .filter((balance) => (locationCode ? balance.locationCode === locationCode : balance.locationType === 'STORAGE'))
      .reduce((sum, { quantity }) => sum.plus(quantity), new Decimal(0));
}

/** The storage location that holds the most of these items. It suspends, so that a form can start with it. */
export function useFullestLocation(itemCodes: readonly string[]): string | undefined {
  const codes = useCan()('inventory.stock.read') ? [...new Set(itemCodes)] : [];
  const { data: balances } = useSuspenseQuery({
    queryKey: ['fullest-location', codes],
    // It is only a proposal, so the form does without it if it cannot be had.
    queryFn: () => balancesOf(codes).catch(() => []),
  });
  const stored = balances.filter(({ locationType }) => locationType === 'STORAGE');
  const byLocation = Map.groupBy(
    stored.sort((one, other) => other.quantity - one.quantity),
    ({ locationCode }) => locationCode,
  );
  return [...byLocation].sort(([, one], [, other]) => other.length - one.length)[0]?.[0];
}

async function balancesOf(itemCodes: readonly string[]): Promise<Balance[]> {
  const balances: Balance[] = [];
  for (let start = 0; start < itemCodes.length; start += CODES_AT_ONCE) {
    const query = { itemCode: itemCodes.slice(start, start + CODES_AT_ONCE), 'quantity.gt': 0, limit: MAX_PAGE };
    for (let offset = 0, total = 1; offset < total; offset += MAX_PAGE) {
      const page = await requestPage<Balance>('/inventory/balances', { query: { ...query, offset } });
      balances.push(...page.rows);
      total = page.total;
    }
  }
  return balances;
}
