import { Decimal as LibraryDecimal } from 'decimal.js';

export const QUANTITY_PLACES = 6;

/**
 * Rounds half away from zero, so that a credit note mirrors its invoice. A hundred digits hold the product of any four
 * stored values exactly; divide last, as only a quotient can be inexact. It never prints an exponent.
 */
export const Decimal = LibraryDecimal.clone({
  precision: 100,
  rounding: LibraryDecimal.ROUND_HALF_UP,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});
export type Decimal = LibraryDecimal;

export type Numeric = string | number | Decimal;

export function sum(values: readonly Numeric[]): Decimal {
  return values.reduce<Decimal>((total, value) => total.plus(value), new Decimal(0));
}

/** Rounded to six places, with no trailing zeros. */
export function toQuantity(value: Numeric): string {
  return new Decimal(value).toDecimalPlaces(QUANTITY_PLACES).toFixed();
}
