import { Decimal, sum, type Numeric } from './decimal.js';

/**
 * Splits `total`, which has at most `places` places, in proportion to the weights, so that the parts add up to it.
 * Weights that add up to zero share evenly.
 */
export function allocate(total: Numeric, weights: readonly Numeric[], places: number): Decimal[] {
  const whole = sum(weights);
  const shares = weights.map((weight) =>
    whole.isZero() ? Decimal.div(total, weights.length) : Decimal.mul(total, weight).div(whole),
  );
  return roundTogether(shares, places);
}

/** Rounds each value so that they add up to their rounded sum. Those that rounding moved furthest give way first. */
export function roundTogether(values: readonly Decimal[], places: number, total = sum(values)): Decimal[] {
  const parts = values.map((exact) => ({ exact, rounded: exact.toDecimalPlaces(places) }));
  const missing = total.toDecimalPlaces(places).minus(sum(parts.map(({ rounded }) => rounded)));
  if (!missing.isZero()) {
    const step = new Decimal(`${missing.isNegative() ? '-' : ''}1e-${places}`);
    const neediest = parts
      .map((part) => ({ part, need: part.exact.minus(part.rounded).div(step) }))
      .sort((one, other) => other.need.comparedTo(one.need));
    for (const { part } of neediest.slice(0, missing.div(step).toNumber())) part.rounded = part.rounded.plus(step);
  }
  return parts.map(({ rounded }) => rounded);
}
