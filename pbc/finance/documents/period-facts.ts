import type { DayRange } from '../statements/days.js';

export function periodFacts({ from, to }: DayRange, currencyCode: string) {
  return [
    { label: 'from', day: from },
    { label: 'to', day: to },
    { label: 'currency', text: currencyCode },
  ];
}
