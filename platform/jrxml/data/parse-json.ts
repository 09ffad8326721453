import { createRequire } from 'node:module';
import type * as LosslessJson from 'lossless-json';
import { InputError, LimitError, type Place } from '../faults.js';
import { BigDecimal } from '../java/index.js';
import { decodeText, EncodingFault } from '../read/decode-text.js';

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

/** Reads JSON, such as a render input, in any Unicode encoding and with every number exact. */
export function parseJson(source: Uint8Array | string, file: string): unknown {
  try {
    return parseJsonText(typeof source === 'string' ? source.replace(/^\ufeff/, '') : decodeText(source), { file });
  } catch (error) {
    if (!(error instanceof EncodingFault)) throw error;
    throw new InputError('the text is not valid UTF-8; save the file as UTF-8', { file, line: error.line });
  }
}
