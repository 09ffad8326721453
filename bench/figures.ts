/** A row of the benchmark's table. */
export interface Figure {
  readonly measure: string;
  readonly ours: string;
  readonly jasper?: string;
  readonly ratio?: string;
  readonly floor?: { readonly wording: string; readonly holds: boolean };
}

export const atLeast = (value: number, least: number, unit: string) => ({
  wording: `≥ ${least}${unit}`,
  holds: value >= least,
});

export const atMost = (value: number, most: number, unit: string) => ({
  wording: `≤ ${most}${unit}`,
  holds: value <= most,
});

const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

export const amount = (value: number, unit: string) => threeDigits.format(value) + unit;

export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((one, other) => one - other)[Math.floor((values.length * percent) / 100)]!;
}

export const median = (values: readonly number[]) => percentile(values, 50);

const COLUMN_WIDTHS = [52, 14, 14, 7, 10, 6];

// Markdown, so that docs/performance.md can take the output as it is.
const line = (cells: readonly string[]) =>
  `| ${COLUMN_WIDTHS.map((width, index) => (cells[index] ?? '').padEnd(width)).join(' | ')} |`;

export const TABLE_HEAD = [
  line(['Measure', 'vibe-erp', 'JasperReports', 'Ratio', 'Floor', 'Result']),
  line(COLUMN_WIDTHS.map((width) => '-'.repeat(width))),
].join('\n');

export function tableRow({ measure, ours, jasper = '', ratio = '', floor }: Figure): string {
  return line([measure, ours, jasper, ratio, ...(floor ? [floor.wording, floor.holds ? 'pass' : 'FAIL'] : [])]);
}
