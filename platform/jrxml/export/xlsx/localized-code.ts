import { JavaLocale } from '../../java/locale/java-locale.js';
import type { CellFormat } from '../sheet/workbook.js';

/** Windows' numbers for languages. */
const LANGUAGE_CODES: Readonly<Record<string, string>> = {
  ar: '401',
  bg: '402',
  ca: '403',
  cs: '405',
  da: '406',
  de: '407',
  'de-AT': 'C07',
  'de-CH': '807',
  el: '408',
  en: '409',
  es: 'C0A',
  et: '425',
  fi: '40B',
  fr: '40C',
  'fr-CA': 'C0C',
  'fr-CH': '100C',
  he: '40D',
  hi: '439',
  hr: '41A',
  hu: '40E',
  id: '421',
  it: '410',
  'it-CH': '810',
  ja: '411',
  ko: '412',
  lt: '427',
  lv: '426',
  nb: '414',
  nl: '413',
  no: '414',
  pl: '415',
  pt: '416',
  'pt-PT': '816',
  ro: '418',
  ru: '419',
  sk: '41B',
  sl: '424',
  sv: '41D',
  th: '41E',
  tr: '41F',
  uk: '422',
  vi: '42A',
  zh: '804',
  'zh-TW': '404',
};

/** Or a literal, in which a dot is safe. */
const DOT = /"[^"]*"|\\.|\.(?!0)/g;
const SECTION = /(\[<\d+\])?((?:"[^"]*"|\\.|[^;])+)/g;

/**
 * A format code that names its language where that shows: in the names of months and days, and in decimal and
 * grouping marks other than the English ones. Excel follows the first, LibreOffice both.
 */
export function localizedCode({ code, locale }: CellFormat): string {
  const language = locale && (LANGUAGE_CODES[locale] ?? LANGUAGE_CODES[locale.split('-')[0]!]);
  if (!language || code.includes('[$')) return code;
  const { decimal, grouping } = JavaLocale.parse(locale).data;
  const hasOwnMarks = (decimal !== '.' || grouping !== ',') && /[#0][.,][#0]/.test(code);
  const hasOwnWords = /mmm|ddd/.test(code) || (code.includes('AM/PM') && !locale.startsWith('en'));
  if (!hasOwnMarks && !hasOwnWords) return code;
  // LibreOffice would take the dot of `h.mm` for a decimal mark, and show the language's own.
  const safe = hasOwnWords && decimal !== '.' ? code.replace(DOT, (part) => (part === '.' ? '\\.' : part)) : code;
  // Each section has a language of its own, which follows its condition.
  return safe.startsWith('[<') ? safe.replace(SECTION, `$1[$$-${language}]$2`) : `[$-${language}]${safe}`;
}
