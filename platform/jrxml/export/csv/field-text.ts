import { isNumber, type Value } from '../../java/index.js';
import type { PrintText, Properties } from '../../print/page.js';
import { EXPORT_PREFIX } from '../export-properties.js';
import { guardFormula } from '../sheet/formula-guard.js';
import { keepsFullText, shownText } from '../sheet/shown-text.js';

const DATA = `${EXPORT_PREFIX}csv.data`;
/** A dash, or a negative amount that has been formatted into a string. */
const HARMLESS_TEXT = /^-(?:\p{Sc}?\d[\d.,'’ \u00a0\u202f]*[%\p{Sc}]?)?$/u;
/** A number's pattern may come from data, so its text must still have no operator or call after its sign. */
const HARMLESS_NUMBER = /^[+-](?:[\p{L}\p{N}\p{Sc}\p{Zs}.,'’%‰]|(?<=\dE)[+-])*$/u;

/** What a text puts in its field. It starts with an apostrophe if a spreadsheet might run it. */
export function fieldText(element: PrintText, ofReport: Properties): string {
  const { properties } = element.source;
  const whole = properties?.[DATA] ?? shownText(element, { keepsFullText: keepsFullText(properties, ofReport) });
  const text = whole.replaceAll('\0', '');
  const guarded = guardFormula(text);
  if (guarded === text) return text;
  const isOfNumber = properties?.[DATA] === undefined && isNumber((element.value ?? null) as Value);
  return (isOfNumber ? HARMLESS_NUMBER : HARMLESS_TEXT).test(text) ? text : guarded;
}
