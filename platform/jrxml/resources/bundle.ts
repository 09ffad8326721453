import { TemplateError, type Place } from '../faults.js';
import { EncodingFault } from '../read/decode-text.js';
import { parseProperties } from './properties-file.js';
import type { Resource, Resources } from './resources.js';

interface Locale {
  readonly language: string;
  readonly country: string;
}

type Messages = Map<string, string>;

const MAX_CACHED_BUNDLES = 200;
const loaded = new WeakMap<Resources, Map<string, Messages | undefined>>();

function messagesIn({ name, bytes }: Resource): Messages {
  try {
    return parseProperties(bytes);
  } catch (error) {
    throw error instanceof EncodingFault ? new TemplateError(error.message, { file: name, line: error.line }) : error;
  }
}

async function readBundle(resources: Resources, baseName: string, { language, country }: Locale, place?: Place) {
  const path = baseName.replace(/\.properties$/, '').replaceAll('.', '/');
  const suffixes = ['', `_${language}`, ...(country ? [`_${language}_${country}`] : [])];
  const found = await Promise.all(suffixes.map((suffix) => resources.find(`${path}${suffix}.properties`, place)));
  const files = found.filter((file) => file !== undefined);
  return files.length > 0 ? new Map(files.flatMap((file) => [...messagesIn(file)])) : undefined;
}

/** The messages of `name_de_CH.properties` over those of `name_de.properties` over those of `name.properties`. */
export async function loadBundle(
  resources: Resources,
  baseName: string,
  locale: Locale,
  place?: Place,
): Promise<Messages | undefined> {
  const bundles = loaded.get(resources) ?? new Map<string, Messages | undefined>();
  loaded.set(resources, bundles);
  const key = [place?.file, baseName, locale.language, locale.country].join('\n');
  if (bundles.has(key)) return bundles.get(key);
  const messages = await readBundle(resources, baseName, locale, place);
  if (bundles.size < MAX_CACHED_BUNDLES) bundles.set(key, messages);
  return messages;
}
