import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { answer, api, requestPage, type Schemas } from '../../../api/client.js';
import { loadCatalogues, mergeMessages, type Language } from '../../../i18n/language.js';
import type { Entity } from '../../../metadata/entities.js';
import { USER } from '../definitions.js';

const PAGE = 1000;

/** One message in one language. */
export interface Wording {
  readonly id: string;
  /** Missing if a user has made the key up. */
  readonly original?: string;
  readonly override?: string;
}

/** Every message of the server, the plug-ins and the app, and the names of users' entities. */
export async function loadWordings(locale: Language, entities: readonly Entity[]): Promise<Wording[]> {
  const [own, shipped, overrides] = await Promise.all([
    loadCatalogues(locale),
    answer(api.GET('/_meta/messages', { params: { query: { locale, shipped: true } } })),
    loadOverrides(locale),
  ]);
  const names = entities
    .filter(({ owner }) => owner === USER)
    .flatMap(({ name, label = name }) =>
      [`entity.${name}`, `menu.entities.${name}`].map((key) => [key, label] as const),
    );
  const originals = new Map([...names, ...Object.entries(mergeMessages(own, shipped))]);
  const keys = [...new Set([...originals.keys(), ...overrides.keys()])].sort();
  return keys.map((id) => ({ id, original: originals.get(id), override: overrides.get(id) }));
}

async function loadOverrides(locale: Language): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (let offset = 0; ; offset += PAGE) {
    const { rows } = await requestPage<Schemas['Override']>('/i18n/overrides', {
      query: { locale, limit: PAGE, offset },
    });
    for (const { key, text } of rows) texts.set(key, text);
    if (rows.length < PAGE) return texts;
  }
}

/** The names in braces. A malformed pattern has none, and the server says what is wrong with it. */
export function placeholdersOf(pattern: string): string[] {
  try {
    return [...new Set(namesIn(parse(pattern, { ignoreTag: true })))];
  } catch {
    return [];
  }
}

function namesIn(parts: readonly MessageFormatElement[]): string[] {
  return parts.flatMap((part) => {
    if (part.type === TYPE.literal || part.type === TYPE.pound) return [];
    const branches = 'options' in part ? Object.values(part.options) : [];
    return [part.value, ...branches.flatMap(({ value }) => namesIn(value))];
  });
}
