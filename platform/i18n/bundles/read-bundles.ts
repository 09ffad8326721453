import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { ValidationError } from '../../../api/v1/index.js';
import { EncodingFault } from '../../jrxml/read/decode-text.js';
import { readProperties, type Property } from '../../jrxml/resources/properties-file.js';
import type { ErpModule } from '../../module/erp-module.js';
import { PatternFault, readPattern, type Pattern } from '../format/pattern.js';
import { canonicalLocale } from '../locales.js';

/** Stands for the locale of `messages.properties`. */
export const BASE = '';
export const MAX_KEY_LENGTH = 200;
export const BUNDLE_FILE = /(?:^|\/)messages(?:[_-]([^/]+))?\.properties$/i;

const MAX_BYTES = 4 * 1024 * 1024;
const MAX_MESSAGES = 50_000;

/** Patterns by locale and key. */
export type Bundles = ReadonlyMap<string, ReadonlyMap<string, Pattern>>;

export type BundleFile = readonly [path: string, bytes: Uint8Array];

export function bundleFilesOf({ name, folder }: Pick<ErpModule, 'name' | 'folder'>): BundleFile[] {
  const directory = new URL('i18n/', folder);
  if (!existsSync(directory)) return [];
  return readdirSync(directory)
    .filter((file) => BUNDLE_FILE.test(file))
    .map((file) => [`${name}/i18n/${file}`, readFileSync(new URL(file, directory))]);
}

/** @throws ValidationError, naming the file and line. */
export function readBundles(files: readonly BundleFile[]): Bundles {
  const bundles = new Map<string, Map<string, Pattern>>();
  const places = new Map<string, string>();
  let size = 0;
  for (const [path, bytes] of files) {
    size += bytes.length;
    if (size > MAX_BYTES) throw fault(path, `with this file the messages are larger than ${MAX_BYTES / 2 ** 20} MB`);
    const locale = localeOf(path);
    const bundle = bundles.get(locale) ?? new Map<string, Pattern>();
    bundles.set(locale, bundle);
    for (const property of propertiesIn(path, bytes)) {
      const place = `${path}:${property.line}`;
      const identity = `${locale} ${property.key}`;
      const earlier = places.get(identity);
      if (earlier) throw fault(place, `the message '${property.key}' is already defined at ${earlier}`);
      if (places.size >= MAX_MESSAGES) throw fault(place, `there are more than ${MAX_MESSAGES} messages`);
      places.set(identity, place);
      bundle.set(property.key, patternOf(property, place));
    }
  }
  return bundles;
}

function fault(place: string, cause: string): ValidationError {
  return new ValidationError(`${place}: ${cause}`);
}

function localeOf(path: string): string {
  const suffix = BUNDLE_FILE.exec(path)?.[1];
  const locale = suffix === undefined ? BASE : canonicalLocale(suffix);
  if (locale === undefined) throw fault(path, `'${suffix}' is not a locale such as de or zh_CN`);
  return locale;
}

function propertiesIn(path: string, bytes: Uint8Array): Property[] {
  try {
    return readProperties(bytes);
  } catch (error) {
    throw error instanceof EncodingFault ? fault(`${path}:${error.line}`, error.message) : error;
  }
}

function patternOf({ key, value }: Property, place: string): Pattern {
  if (key === '' || key.length > MAX_KEY_LENGTH) throw fault(place, `a key has 1 to ${MAX_KEY_LENGTH} characters`);
  try {
    return readPattern(value);
  } catch (error) {
    throw error instanceof PatternFault ? fault(place, `the message '${key}' ${error.message}`) : error;
  }
}
