import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { formatDay, formatInstant } from './dates.js';
import { formatLocale } from './language.js';
import { formatDecimal, formatMoney, type DecimalValue } from './numbers.js';

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** Writes numbers and dates in the user's way. */
export function useFormat() {
  useTranslation();
  const locale = formatLocale();
  return useMemo(
    () => ({
      locale,
      number: (value: DecimalValue) => formatDecimal(value, locale),
      money: (value: DecimalValue, currency?: string) => formatMoney(value, locale, currency),
      percent: (value: DecimalValue) => formatDecimal(value, locale, { style: 'unit', unit: 'percent' }),
      day: (day: string) => formatDay(day, locale),
      instant: (instant: string) => formatInstant(instant, locale),
      size(bytes: number) {
        const step = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), SIZE_UNITS.length - 1);
        return formatDecimal(bytes / 1000 ** step, locale, {
          style: 'unit',
          unit: SIZE_UNITS[step],
          maximumFractionDigits: 1,
        });
      },
    }),
    [locale],
  );
}
