const MAX_RANGES = 20;
const LANGUAGE_RANGE = /^([a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,5})(?:\s*;\s*q=([01](?:\.\d{0,3})?))?$/i;

/** The most wanted language of an `Accept-Language` header, as a BCP 47 tag. What is malformed is passed over. */
export function chooseLocale(acceptLanguage = ''): string | undefined {
  return acceptLanguage
    .split(',', MAX_RANGES)
    .map((range) => LANGUAGE_RANGE.exec(range.trim()))
    .filter((match) => match !== null)
    .map(([, tag = '', weight = '1']) => ({ locale: canonicalLocale(tag), weight: Number(weight) }))
    .filter(({ locale, weight }) => locale && weight > 0)
    .sort((first, second) => second.weight - first.weight)[0]?.locale;
}

/** `zh_cn` gives `zh-CN`, and what is no language tag gives `undefined`. */
export function canonicalLocale(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-')).baseName;
  } catch {
    return undefined;
  }
}
