import i18next from 'i18next';
import ICU from 'i18next-icu';
import { initReactI18next } from 'react-i18next';
import { API_URL } from '../api/exchange.js';
import type { components } from '../api/schema.js';

export const LANGUAGES = { en: 'English', de: 'Deutsch', 'zh-CN': '简体中文' };
export type Language = keyof typeof LANGUAGES;

type Catalogue = Record<string, string>;

const STORAGE_KEY = 'vibe-erp.language';
const CATALOGUES = import.meta.glob<Catalogue>(['./messages/*.json', '../areas/*/messages/*.json'], {
  import: 'default',
});

export async function startLanguage(): Promise<void> {
  await i18next
    .use(new ICU({ memoize: false, parseLngForICU: () => formatLocale() }))
    .use(initReactI18next)
    .init({ keySeparator: false, nsSeparator: false, fallbackLng: false, load: 'currentOnly' });
  await showLanguage(languageAmong([localStorage.getItem(STORAGE_KEY), ...navigator.languages]) ?? 'en');
}

export async function chooseLanguage(language: Language): Promise<void> {
  localStorage.setItem(STORAGE_KEY, language);
  await showLanguage(language);
}

/** The account's language holds unless one was chosen in this browser. */
export async function adoptLanguage(locale: string | null | undefined): Promise<void> {
  const language = languageAmong([locale]);
  if (language && language !== i18next.language && !localStorage.getItem(STORAGE_KEY)) await showLanguage(language);
}

/** After a change of the server's messages, such as an override or a new plug-in. */
export function reloadMessages(): Promise<void> {
  return showLanguage(i18next.language as Language);
}

/** How numbers and dates are written: as in the browser's region, if it has one for this language. */
export function formatLocale(): string {
  return navigator.languages.find((tag) => baseOf(tag) === baseOf(i18next.language)) ?? i18next.language;
}

const baseOf = (tag: string) => tag.replace(/-.*/, '');

function languageAmong(tags: readonly (string | null | undefined)[]): Language | undefined {
  const languages = Object.keys(LANGUAGES) as Language[];
  return tags.flatMap((tag) => languages.filter((language) => tag && baseOf(tag) === baseOf(language)))[0];
}

type ServerMessages = components['schemas']['ResolvedMessages'];

/** The app's own words. */
export async function loadCatalogues(language: Language): Promise<Catalogue[]> {
  const files = Object.entries(CATALOGUES).filter(([file]) => file.endsWith(`/${language}.json`));
  return Promise.all(files.map(([, load]) => load()));
}

/** The server's messages come last, because users' overrides are among them, but English never hides a translation. */
export function mergeMessages(own: readonly Catalogue[], server: ServerMessages | undefined): Catalogue {
  const untranslated = new Set(server?.untranslated);
  const translated = Object.entries(server?.messages ?? {}).filter(([key]) => !untranslated.has(key));
  return Object.assign(
    {},
    server?.messages,
    ...Object.values(server?.plugins ?? {}),
    ...own,
    Object.fromEntries(translated),
  );
}

async function showLanguage(language: Language): Promise<void> {
  const catalogue = mergeMessages(...(await Promise.all([loadCatalogues(language), fetchMessages(language)])));
  i18next.removeResourceBundle(language, 'translation').addResourceBundle(language, 'translation', catalogue);
  document.documentElement.lang = language;
  await i18next.changeLanguage(language);
}

/** Without them the app still has the words to say that the server is out of reach. */
async function fetchMessages(language: Language): Promise<ServerMessages | undefined> {
  const response = await fetch(`${API_URL}/_meta/messages?locale=${language}`).catch(() => undefined);
  return response?.ok ? response.json() : undefined;
}
