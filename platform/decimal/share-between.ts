import { Decimal, type Numeric } from './decimal.js';

/** The stretch of a quantity that one part covers. */
export interface Stretch {
  readonly from: Numeric;
  readonly to: Numeric;
  readonly of: Numeric;
}

/** A stretch's share of `total`. Both ends are rounded, so that shares taken one after another add up exactly. */
export function shareBetween(total: Numeric, { from, to, of }: Stretch, places: number): Decimal {
  const upTo = (point: Numeric) => Decimal.mul(total, point).div(of).toDecimalPlaces(places);
  return upTo(to).minus(upTo(from));
}
