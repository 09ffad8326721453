import { Decimal } from 'decimal.js';
import { FieldValue } from '../../kit/fields/field-value.js';
import { valueAt } from '../../kit/fields/field.js';
import type { Column } from '../../kit/table/rows-table.js';
import { useFormat } from '../../i18n/use-format.js';

/** The default of 20 digits would round a sum of large amounts. */
const Exact = Decimal.clone({ precision: 60 });

export const isZero = (amount: unknown) => !/[1-9]/.test(String(amount));

export function sumOf(amounts: readonly (string | undefined)[]): string {
  return amounts.reduce((sum, amount) => sum.plus(amount ?? 0), new Exact(0)).toFixed();
}

export const difference = (minuend: string, subtrahend: string) => Exact.sub(minuend, subtrahend).toFixed();

export function Money({ amount, currency }: { amount: unknown; currency?: unknown }) {
  return <span className="figures">{useFormat().money(String(amount), currency as string | undefined)}</span>;
}

/** A column or a fact with an amount in its record's own currency. */
export function inOwnCurrency(name: string): Column<object> {
  return {
    name,
    kind: 'money',
    render: (row) => <Money amount={valueAt(row, name)} currency={valueAt(row, 'currencyCode')} />,
  };
}

/** A column in which a zero is a dash, so that the eye finds the amounts. */
export function unlessZero(name: string, label?: string): Column<object> {
  const field = { name, kind: 'money', label } as const;
  return {
    ...field,
    render: (row) => <FieldValue field={field} value={isZero(valueAt(row, name)) ? null : valueAt(row, name)} />,
  };
}
