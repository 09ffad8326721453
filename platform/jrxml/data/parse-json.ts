import { createRequire } from 'node:module';
import type * as LosslessJson from 'lossless-json';
import { InputError, LimitError, type Place } from '../faults.js';
import { BigDecimal } from '../java/index.js';
import { decodeUnmarked } from '../read/choose-code-page.js';
import { EncodingFault } from '../read/decode-text.js';
import type { DataContext } from './data-source.js';
import { warnOfEncoding } from './file-faults.js';
import { languageTag } from './spelled-values.js';

/** A number that a float would change: it has a trailing zero, an exponent or many digits. */
const FRAGILE_NUMBER = /(?:^|[:,[])\s*-?\d(?:\d*\.\d*0(?!\d)|[\d.]{15}|[\d.]*[eE][+-]?\d)/;
const SAFE_NUMBER = /^-?\d{1,15}$/;

let lossless: typeof LosslessJson | undefined;

function parseExactly(text: string): unknown {
  lossless ??= createRequire(import.meta.url)('lossless-json') as typeof LosslessJson;
  return lossless.parse(text, null, {
    parseNumber: (digits) => (SAFE_NUMBER.test(digits) ? Number(digits) : BigDecimal.parse(digits)),
    onDuplicateKey: ({ newValue }) => newValue,
  });
}

function malformed(error: unknown, text: string, { file, line = 1 }: Place): Error {
  if (error instanceof RangeError) return new LimitError('the JSON is nested too deeply', { file, line });
  const [, reason = String(error), position = '0'] =
    /^([^]*?)(?: at position (\d+))?$/.exec((error as Error).message) ?? [];
  const before = text.slice(0, Number(position)).split('\n');
  const place = { file, line: line + before.length - 1, column: (before.at(-1)?.length ?? 0) + 1 };
  return new InputError(`malformed JSON: ${reason.slice(0, 200)}`, place);
}

/** Like `JSON.parse`, but a number that a float cannot hold as written, such as 12.50, becomes an exact decimal. */
export function parseJsonText(text: string, place: Place): unknown {
  try {
    if (!FRAGILE_NUMBER.test(text)) return JSON.parse(text);
  } catch {
    // The slower parser finds the same fault, and tells where it is.
  }
  try {
    return parseExactly(text);
  } catch (error) {
    throw malformed(error, text, place);
  }
}

function decode(bytes: Uint8Array, file: string, locale?: string): ReturnType<typeof decodeUnmarked> {
  try {
    return decodeUnmarked(bytes, { locale });
  } catch (error) {
    throw error instanceof EncodingFault ? new InputError(error.message, { file, line: error.line }) : error;
  }
}

/** Reads JSON, such as a render input, in any encoding that its bytes show and with every number exact. */
export function parseJson(source: Uint8Array | string, file: string): unknown {
  return parseJsonText(typeof source === 'string' ? source.replace(/^\ufeff/, '') : decode(source, file).text, {
    file,
  });
}

/** The same for a data file, whose code page the render's locale may settle. */
export function parseJsonFile(bytes: Uint8Array, file: string, { statedLocale, faults }: DataContext): unknown {
  const { text, assumed } = decode(bytes, file, languageTag(statedLocale));
  warnOfEncoding(assumed, file, faults);
  return parseJsonText(text, { file });
}
