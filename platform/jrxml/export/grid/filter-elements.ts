import type { Origin, PrintElement, Properties } from '../../print/page.js';
import type { ElementFilter } from './flatten-page.js';

const EXPORT = 'net.sf.jasperreports.export.';
const ANY = '*';

interface OriginRule extends Origin {
  readonly keepsFirst: boolean;
}

/**
 * The filter that the `exclude.origin.*` and `exclude.key.*` properties of these formats ask for, such as
 * `['xlsx', 'xls']`. It remembers what it has let through, so one serves a whole document, or one sheet.
 */
export function elementFilter(properties: Properties, formats: readonly string[]): ElementFilter {
  const prefixes = formats.map((format) => `${EXPORT}${format}.exclude.`);
  const keys = new Set(prefixes.flatMap((prefix) => under(properties, `${prefix}key.`).map(([, key]) => key)));
  const rules = prefixes.flatMap((prefix) => [
    ...originRules(properties, `${prefix}origin.`).map((origin) => ({ ...origin, keepsFirst: false })),
    ...originRules(properties, `${prefix}origin.keep.first.`).map((origin) => ({ ...origin, keepsFirst: true })),
  ]);
  if (keys.size === 0 && rules.length === 0) return () => true;
  const isFirst = firstPrintDetector();
  return (element) => {
    const { key, origin } = element.source;
    if (key !== undefined && keys.has(key)) return false;
    const rule = origin && rules.find((candidate) => matches(candidate, origin));
    return !rule || (rule.keepsFirst && isFirst(element));
  };
}

function under(properties: Properties, prefix: string): [suffix: string, value: string][] {
  return Object.entries(properties)
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, value]) => [name.slice(prefix.length), value.trim()]);
}

function originRules(properties: Properties, prefix: string): Origin[] {
  return under(properties, `${prefix}band.`).map(([suffix, band]) => ({
    band: band.toLowerCase(),
    group: properties[`${prefix}group.${suffix}`]?.trim() || undefined,
    report: properties[`${prefix}report.${suffix}`]?.trim() || undefined,
  }));
}

/** A rule without a report is about the main report alone. */
function matches(rule: OriginRule, origin: Origin): boolean {
  return (
    rule.band === origin.band.toLowerCase() &&
    (rule.report === ANY || rule.report === origin.report) &&
    (rule.group === ANY || rule.group === origin.group)
  );
}

function firstPrintDetector(): (element: PrintElement) => boolean {
  const printed = new WeakSet<object>();
  return ({ source }) => {
    // A print with evaluated properties has a source of its own, which names the shared one.
    const design = (source as { design?: object }).design ?? source;
    return !printed.has(design) && Boolean(printed.add(design));
  };
}
