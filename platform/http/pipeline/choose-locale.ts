import { canonicalLocale } from '../../i18n/locales.js';

const MAX_RANGES = 20;
const LANGUAGE_RANGE = /^([a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,5})(?:\s*;\s*q=([01](?:\.\d{0,3})?))?$/i;

/** Picks a call's locale: the request's, else the user's, else the installation's. */
export class LocaleChoice {
  constructor(
    private readonly defaultLocale: string,
    private readonly hasMessages: (locale: string) => boolean,
  ) {}

  /** A language with no messages is still chosen if the request offers no other, as it also formats reports. */
  choose(acceptLanguage: string | undefined, userLocale?: string): string {
    const wanted = wantedLocales(acceptLanguage);
    return wanted.find(this.hasMessages) ?? wanted[0] ?? userLocale ?? this.defaultLocale;
  }
}

/** The languages of an `Accept-Language` header as BCP 47 tags, the most wanted first. What is malformed is passed over. */
function wantedLocales(acceptLanguage = ''): string[] {
  return acceptLanguage
    .split(',', MAX_RANGES)
    .map((range) => LANGUAGE_RANGE.exec(range.trim()))
    .filter((match) => match !== null)
    .map(([, tag = '', weight = '1']) => ({ locale: canonicalLocale(tag), weight: Number(weight) }))
    .filter(({ weight }) => weight > 0)
    .sort((first, second) => second.weight - first.weight)
    .flatMap(({ locale }) => locale ?? []);
}
