const STEPS = [1, 2, 2.5, 5, 10];
const MOST_STEPS = 5;

/** Round marks for an axis, lowest first. They take in zero and every value. */
export function marksFor(values: readonly number[]): number[] {
  const [lowest, highest] = [Math.min(0, ...values), Math.max(0, ...values)];
  const leastStep = Math.max((highest - lowest) / MOST_STEPS, 1);
  const magnitude = 10 ** Math.floor(Math.log10(leastStep));
  const step = magnitude * (STEPS.find((multiple) => multiple * magnitude >= leastStep) ?? 1);
  const first = Math.floor(lowest / step);
  const last = Math.max(Math.ceil(highest / step), first + 1);
  return Array.from({ length: last - first + 1 }, (_mark, index) => (first + index) * step);
}
