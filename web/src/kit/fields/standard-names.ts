import type { FieldKind } from './field.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const DOCUMENT_LANGUAGES = 'cs da de en es fi fr it ja ko nb nl pl pt sv th tr zh-CN'.split(' ');

/** Regions that browsers can name, but that are not countries of ISO 3166. */
const NOT_COUNTRIES = 'AC CP CQ DG EA EU EZ IC QO TA UN XA XB ZZ'.split(' ');

const TYPES: Partial<Record<FieldKind, Intl.DisplayNamesType>> = {
  country: 'region',
  currency: 'currency',
  language: 'language',
};
const namers = new Map<string, Intl.DisplayNames>();

/** The browser's name for a country, currency or language. */
export function standardName(kind: FieldKind, code: string, locale: string): string {
  const type = TYPES[kind];
  if (!type || !/^[A-Z]{2,3}$|^[a-z]{2,3}(-[A-Z]{2})?$/.test(code)) return code;
  const namer = namers.get(type + locale) ?? new Intl.DisplayNames(locale, { type });
  namers.set(type + locale, namer);
  try {
    return namer.of(code) ?? code;
  } catch {
    return code;
  }
}

export function standardOptions(kind: FieldKind, locale: string): { value: string; label: string }[] {
  const name = (code: string) => standardName(kind, code, locale);
  if (kind === 'currency')
    return Intl.supportedValuesOf('currency').map((value) => ({ value, label: `${value} · ${name(value)}` }));
  if (kind === 'timeZone')
    return [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((value) => ({ value, label: value }));
  const codes = kind === 'language' ? DOCUMENT_LANGUAGES : countryCodes().filter((code) => name(code) !== code);
  const { compare } = new Intl.Collator(locale);
  return codes.map((value) => ({ value, label: name(value) })).sort((one, other) => compare(one.label, other.label));
}

function countryCodes(): string[] {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  // A code that has been replaced, such as DD, is canonicalized to its successor.
  return pairs.filter((code) => !NOT_COUNTRIES.includes(code) && new Intl.Locale(`und-${code}`).region === code);
}
