import { createRequire } from 'node:module';
import type { i18n } from 'i18next';
import type { MessageArguments } from '../../../api/v1/index.js';
import { BASE_LANGUAGE } from '../locales.js';
import type { ArgumentKind, Pattern } from './pattern.js';

const MAX_TEXT_LENGTH = 16_000;
const DECIMAL = /^-?\d{1,100}\.(\d{1,20})$/;
const ICU_SYNTAX = /[{']/;
const BARE_DATE = /^\d{4}-\d\d-\d\d$/;

type Spell = (value: unknown) => string;

let engine: i18n | undefined;

/** @param spell Turns a value that stands as plain text into that text. */
export function formatPattern(pattern: Pattern, args: MessageArguments, locale: string, spell: Spell): string {
  if (!ICU_SYNTAX.test(pattern.text)) return pattern.text;
  const given = new Map(Object.entries(args));
  const values = [...pattern.argumentKinds].map(([name, kind]) => {
    const value = given.get(name);
    return [name, value === undefined ? `{${name}}` : convert(value, kind, spell)];
  });
  const text = (engine ??= startEngine()).t('message', {
    defaultValue: keepDecimalPlaces(pattern, given),
    // Intl would take the machine's locale in place of one that it does not know.
    lng: Intl.PluralRules.supportedLocalesOf(locale)[0] ?? BASE_LANGUAGE,
    replace: Object.fromEntries(values) as Record<string, unknown>,
  });
  return clip(String(text));
}

function convert(value: unknown, kind: ArgumentKind, spell: Spell): unknown {
  if (kind === 'date' && typeof value === 'string') {
    // Read as local midnight, a day stays the same day in every time zone.
    return new Date(BARE_DATE.test(value) ? `${value}T00:00` : value);
  }
  if (kind === 'date' && (value instanceof Date || typeof value === 'number')) return value;
  return kind === 'number' && typeof value === 'number' ? value : clip(spell(value));
}

/** ICU's plain number has up to three places, which would show 12.30 as 12.3 and round 0.0004 away. */
function keepDecimalPlaces({ text, plainNumbers }: Pattern, given: ReadonlyMap<string, unknown>): string {
  return plainNumbers.reduceRight((styled, { name, end }) => {
    const value = given.get(name);
    const places = typeof value === 'string' ? DECIMAL.exec(value)?.[1]?.length : undefined;
    return places ? `${styled.slice(0, end)}, ::.${'0'.repeat(places)}${styled.slice(end)}` : styled;
  }, text);
}

function clip(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH).replace(/\p{Surrogate}$/u, '')}…` : text;
}

/** Loaded at the first message and not at start-up; with `require`, because translating is synchronous. */
function startEngine(): i18n {
  const require = createRequire(import.meta.url);
  const instance = (require('i18next') as i18n).createInstance();
  const plugin = require('i18next-icu') as { default?: Parameters<i18n['use']>[0] } & Parameters<i18n['use']>[0];
  // Its cache would grow with every locale that a request names.
  void instance
    .use(plugin.default ?? plugin)
    .init({ resources: {}, lng: BASE_LANGUAGE, fallbackLng: false, initAsync: false, i18nFormat: { memoize: false } });
  return instance;
}
