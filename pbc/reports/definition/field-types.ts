import { isObject } from 'class-validator';
import { message } from '../../../api/v1/index.js';
import { boolean, listOf, matching, text, type FieldType } from '../../../platform/http/index.js';
import { BASE_LANGUAGE, canonicalLocale, fallbackChain } from '../../../platform/i18n/locales.js';
import { FORMAT_NAMES } from '../../../platform/jrxml/formats.js';

/** A text by language tag. */
export type Localized = Readonly<Record<string, string>>;
export type Scalar = string | number | boolean;

const SEGMENT = String.raw`[\p{L}\p{N}]([\p{L}\p{M}\p{N} _.()-]*[\p{L}\p{M}\p{N}_)])?`;
const MAX_LANGUAGES = 50;
const MAX_VALUES = 1000;
const composed = (value: unknown) => (typeof value === 'string' ? value.normalize() : value);

/** Folders and a name, such as `finance/invoice`. */
export const entryPath: FieldType = {
  ...matching(new RegExp(`^(?=.{1,200}$)${SEGMENT}(/${SEGMENT}){0,9}$`, 'u'), message('reports.expected.path')),
  schema: { type: 'string', maxLength: 200, examples: ['finance/invoice'] },
  convert: composed,
};

/** A file's path within its report. It must be safe to unpack, and no segment is hidden. */
export const fileName: FieldType = {
  ...matching(/^(?=.{1,250}$)(?!\.|.*\/\.)[^/\\:\p{Cc}]+(\/[^/\\:\p{Cc}]+)*$/u, message('reports.expected.file-name')),
  schema: { type: 'string', maxLength: 250, examples: ['images/logo.png'] },
  convert: composed,
};

export const format: FieldType = {
  expected: message('http.expected.one-of', { values: FORMAT_NAMES }),
  schema: { type: 'string', enum: FORMAT_NAMES },
  convert: (value) => (typeof value === 'string' ? value.toLowerCase() : value),
  accepts: (value) => FORMAT_NAMES.some((name) => name === value),
};

const TRUTHS = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));

/** As people write it in YAML and in a URL. */
export const yesOrNo: FieldType = {
  ...boolean(),
  convert: (value) => (typeof value === 'string' ? (TRUTHS.get(value.toLowerCase()) ?? value) : value),
};

export const roleCodes = listOf(text({ max: 64 }), { max: 200 });
export const sqlText = text({ max: 20_000 });

/** A bare text counts as English. */
export function localized(max = 200): FieldType {
  const wording = text({ max });
  return {
    expected: message('reports.expected.localized', { max }),
    schema: { type: 'object', additionalProperties: wording.schema, examples: [{ en: 'Invoice', de: 'Rechnung' }] },
    convert(value) {
      if (!isObject(value)) return { [BASE_LANGUAGE]: value };
      return Object.fromEntries(Object.entries(value).map(([tag, each]) => [canonicalLocale(tag) ?? tag, each]));
    },
    accepts(value) {
      const entries = Object.entries(value as object);
      const isSound = ([tag, each]: [string, unknown]) => canonicalLocale(tag) === tag && wording.accepts(each);
      return entries.length > 0 && entries.length <= MAX_LANGUAGES && entries.every(isSound);
    },
  };
}

/** The text that suits a reader best, or else the first. */
export function inLanguage(texts: Localized | undefined, locale: string): string | undefined {
  if (!texts) return undefined;
  const tag = [...fallbackChain(locale), BASE_LANGUAGE].find((candidate) => Object.hasOwn(texts, candidate));
  return tag ? texts[tag] : Object.values(texts)[0];
}

export const scalar: FieldType = {
  expected: message('reports.expected.scalar'),
  schema: { type: ['string', 'number', 'boolean'] },
  accepts: (value) => ['string', 'number', 'boolean'].includes(typeof value),
};

export const scalarOrList: FieldType = {
  expected: message('records.expected.either', { one: scalar.expected, other: listOf(scalar).expected }),
  schema: { anyOf: [scalar.schema, { type: 'array', items: scalar.schema, maxItems: MAX_VALUES }] },
  accepts: (value) =>
    Array.isArray(value) ? value.length <= MAX_VALUES && value.every(scalar.accepts) : scalar.accepts(value),
};
