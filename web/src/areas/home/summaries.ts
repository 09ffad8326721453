import { queryOptions } from '@tanstack/react-query';
import { answer, api } from '../../api/client.js';
import { formatDecimal } from '../../i18n/numbers.js';
import { useFormat } from '../../i18n/use-format.js';

export const salesQuery = queryOptions({
  queryKey: ['sales-summary'],
  queryFn: () => answer(api.GET('/finance/sales-summary')),
});

export const stockQuery = queryOptions({
  queryKey: ['stock-summary'],
  queryFn: () => answer(api.GET('/inventory/stock-summary')),
});

/** Figures for a glance. The screens that they lead to have the cents. */
export function useRoundFormat() {
  const { locale } = useFormat();
  return {
    whole: (amount: string, currency: string) =>
      formatDecimal(amount, locale, { style: 'currency', currency, maximumFractionDigits: 0 }),
    month: (day: string, options: Intl.DateTimeFormatOptions) =>
      new Date(day).toLocaleDateString(locale, { ...options, timeZone: 'UTC' }),
  };
}
