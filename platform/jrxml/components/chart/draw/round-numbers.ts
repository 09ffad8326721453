const ROUND_FACTORS = [1, 2.5, 5, 10];
const MOST_MULTIPLES = 500;
const ROUNDING_SLACK = 1e-9;

/** The smallest of 1, 2.5 and 5 times a power of ten that is at least as large. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * (ROUND_FACTORS.find((factor) => factor * power >= least) ?? 10);
}

export function multiplesWithin(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step - ROUNDING_SLACK);
  const count = Math.floor(high / step + ROUNDING_SLACK) - first + 1;
  // Adding zero turns the negative zero of Math.ceil into one that prints without a sign.
  return Array.from({ length: Math.min(MOST_MULTIPLES, count) }, (_, index) => (first + index) * step + 0);
}

/** A number pattern with just the decimals that multiples of the step need. */
export function patternFor(step: number): string {
  const [digits = '', exponent] = step.toExponential(1).split('e');
  const decimals = (digits.endsWith('0') ? 0 : 1) - Number(exponent);
  return decimals > 0 ? `#,##0.${'0'.repeat(Math.min(decimals, 20))}` : '#,##0';
}
