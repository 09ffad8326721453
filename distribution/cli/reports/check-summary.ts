import type { Finding } from '../../../platform/jrxml/index.js';
import { oneLine } from './terminal.js';

export interface Checked {
  readonly template: string;
  readonly findings: readonly Finding[];
}

const CAUSES_SHOWN = 15;

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function has({ findings }: Checked, severity: Finding['severity']): boolean {
  return findings.some((finding) => finding.severity === severity);
}

/** One fix often clears many templates, so causes are ranked by the templates they touch, errors first. */
function commonestCauses(results: readonly Checked[]): string[] {
  const templatesByCause = new Map<string, number>();
  for (const { findings } of results) {
    // What follows a semicolon is advice, or particular to one place.
    const causes = new Set(
      findings.map(({ severity, reason }) => `${severity}: ${oneLine(reason.split('; ')[0] ?? '')}`),
    );
    for (const cause of causes) templatesByCause.set(cause, (templatesByCause.get(cause) ?? 0) + 1);
  }
  const isWarning = (cause: string) => Number(cause.startsWith('warning'));
  const ranked = [...templatesByCause].sort(
    ([left, leftCount], [right, rightCount]) => isWarning(left) - isWarning(right) || rightCount - leftCount,
  );
  const lines = ranked.slice(0, CAUSES_SHOWN).map(([cause, count]) => `${String(count).padStart(6)}  ${cause}`);
  const more = ranked.length > CAUSES_SHOWN ? [`        and ${ranked.length - CAUSES_SHOWN} more`] : [];
  return lines.length > 0 ? ['', 'Templates by cause:', ...lines, ...more, ''] : [];
}

export function summarize(results: readonly Checked[]): string {
  const failing = results.filter((result) => has(result, 'error')).length;
  const ready = results.filter(({ findings }) => findings.length === 0).length;
  const totals = `${counted(results.length, 'template')}: ${ready} ready, ${results.length - ready - failing} with warnings only, ${failing} failing`;
  return [...(results.length > 1 ? commonestCauses(results) : []), totals].join('\n');
}
