import { today } from '../../../i18n/dates.js';
import { useListState } from '../../../kit/table/use-list-state.js';

export type Period = Readonly<Record<'from' | 'to', string>>;

const dayOf = (year: number, month: number, day: number) =>
  new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);

/** The periods that are one click away. */
export function usualPeriods(day = today()) {
  const [year, month] = [Number(day.slice(0, 4)), Number(day.slice(5, 7)) - 1];
  const quarter = month - (month % 3);
  const since = (first: number) => ({ from: dayOf(year, first, 1), to: day });
  const before = (next: number, months: number) => ({ from: dayOf(year, next - months, 1), to: dayOf(year, next, 0) });
  return {
    'this-month': since(month),
    'last-month': before(month, 1),
    'this-quarter': since(quarter),
    'last-quarter': before(quarter, 3),
    'this-year': since(0),
    'last-year': before(0, 12),
  } satisfies Record<string, Period>;
}

/** The period in the address: this year until today, unless another is chosen. */
export function usePeriod(): Period {
  const { get } = useListState();
  const to = get('to') ?? today();
  return { from: get('from') ?? `${to.slice(0, 4)}-01-01`, to };
}

export function useClosingDay(): string {
  return useListState().get('date') ?? today();
}

export function ledgerPath(accountCode: string, days: Partial<Period>): string {
  return `/finance/ledger?${new URLSearchParams({ accountCode, ...days })}`;
}
