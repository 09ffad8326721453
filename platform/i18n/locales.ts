import { LRUCache } from 'lru-cache';

/** The language of `messages.properties`, and of the log. */
export const BASE_LANGUAGE = 'en';

const chains = new LRUCache<string, readonly string[]>({ max: 500 });

/** `zh_cn` gives `zh-CN`, and what is no language tag gives `undefined`. */
export function canonicalLocale(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-')).baseName;
  } catch {
    return undefined;
  }
}

export const languageOf = (locale: string) => locale.split('-', 1)[0] ?? locale;

/**
 * The locales whose messages suit a reader of `locale`, best first. The last is the main region that writes the same
 * script: `zh` and `zh-SG` reach `zh-CN`, and `zh-TW` does not.
 */
export function fallbackChain(locale: string): readonly string[] {
  const known = chains.get(locale);
  if (known) return known;
  const tag = new Intl.Locale(locale);
  const language = languageOf(locale);
  const { script } = tag.maximize();
  // The base bundle is the English for every region.
  const mainRegion = language === BASE_LANGUAGE ? undefined : new Intl.Locale(language, { script }).maximize().region;
  const within = (subtag: string | undefined) => (subtag ? [`${language}-${subtag}`] : []);
  const chain = [...new Set([locale, ...within(tag.region), ...within(script), language, ...within(mainRegion)])];
  chains.set(locale, chain);
  return chain;
}
