import { posix } from 'node:path';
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
const LOCALE_IN_NAME = /_([a-z]{2}(?:_[A-Z]{2})?)\.properties$/;
const loaded = new WeakMap<Resources, Map<string, Messages | undefined>>();

function messagesIn({ name, bytes }: Resource): Messages {
  try {
    return parseProperties(bytes, LOCALE_IN_NAME.exec(name)?.[1]?.replace('_', '-'));
  } catch (error) {
    throw error instanceof EncodingFault ? new TemplateError(error.message, { file: name, line: error.line }) : error;
  }
}

function pathsOf(baseName: string, { language, country }: Locale): string[] {
  const path = baseName.replace(/\.properties$/, '').replaceAll('.', '/');
  const suffixes = ['', `_${language}`, ...(country ? [`_${language}_${country}`] : [])];
  return suffixes.map((suffix) => `${path}${suffix}.properties`);
}

async function readBundle(resources: Resources, baseName: string, locale: Locale, place?: Place) {
  return merged(await Promise.all(pathsOf(baseName, locale).map((path) => resources.find(path, place))));
}

function merged(found: readonly (Resource | undefined)[]): Messages | undefined {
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

export type BundleFinder = (baseName: string, locale: Locale) => Messages | undefined;

const finders = new WeakMap<Resources, BundleFinder>();

/** An expression cannot wait for a file, so for one that names its own bundle, all listed bundles are read first. */
export async function loadAllBundles(resources: Resources): Promise<BundleFinder> {
  const known = finders.get(resources);
  if (known) return known;
  const files = new Map<string, Resource | undefined>();
  const paths = resources.list()?.filter((path) => path.endsWith('.properties')) ?? [];
  for (const path of paths.slice(0, MAX_CACHED_BUNDLES)) files.set(path, await resources.find(path));
  const byName = new Map([...files].map(([path, file]) => [posix.basename(path), file]));

  const bundles = new Map<string, Messages | undefined>();
  const finder: BundleFinder = (baseName, locale) => {
    const wanted = pathsOf(baseName, locale);
    const key = wanted.join('\n');
    const messages =
      bundles.get(key) ?? merged(wanted.map((path) => files.get(path) ?? byName.get(posix.basename(path))));
    if (bundles.size < MAX_CACHED_BUNDLES) bundles.set(key, messages);
    return messages;
  };
  finders.set(resources, finder);
  return finder;
}
