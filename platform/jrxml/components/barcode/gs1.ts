import { checkDigit, verified } from './check-digits.js';
import type { Encoding, Message } from './design.js';
import { BarcodeError } from './encoder.js';

/** Templates write FNC1 as U+00F1 or the group separator, and U+00F0 where a check digit is to be put. */
const SEPARATORS = ['\u00f1', '\u001d'];
const CHECK_DIGIT_MARK = '\u00f0';

/** The data lengths that scanners know by the identifier, so that no separator follows. */
const FIXED_LENGTHS: readonly (readonly [RegExp, number])[] = [
  [/^00/, 18],
  [/^0[123]/, 14],
  [/^04/, 16],
  [/^(1[1-9]|3[1-6])/, 6],
  [/^20/, 2],
  [/^41/, 13],
];
/** The identifiers whose data ends in a check digit, with the data's length. */
const CHECKED_LENGTHS: readonly (readonly [RegExp, number])[] = [
  [/^(00|801[78])$/, 18],
  [/^0[12]$/, 14],
  [/^402$/, 17],
  [/^41\d$/, 13],
];
const IDENTIFIER = /^(?:(?:2[3-5]|4[0-2]|71)\d|(?:3[1-69]|43|7[02]|8[0-2])\d\d|\d\d)/;

export interface Gs1Field {
  readonly identifier: string;
  readonly data: string;
}

/** Splits a GS1-128 message into its fields, with their check digits added or verified. */
export function gs1Fields(message: Message, encoding: Encoding): Gs1Field[] {
  const identifier = message.identifier ?? encoding.identifier;
  const fields = identifier ? [{ identifier, data: message.code }] : split(message);
  return fields.map((field) => ({ ...field, data: withCheckDigit(field, encoding) }));
}

export function needsSeparator({ identifier, data }: Gs1Field): boolean {
  return lengthIn(FIXED_LENGTHS, identifier) !== data.length;
}

function split({ code, template = '' }: Message): Gs1Field[] {
  const bracketed = code.startsWith('(') ? code.replace(/\((\d{2,4})\)/g, `${SEPARATORS[0]}$1`) : code;
  const fields: Gs1Field[] = [];
  for (let rest of bracketed.split(new RegExp(SEPARATORS.join('|')))) {
    while (rest) {
      const identifier = IDENTIFIER.exec(rest)?.[0];
      if (!identifier) throw new BarcodeError(`'${rest.slice(0, 10)}' does not start with an application identifier`);
      const length = lengthInTemplate(template, identifier) ?? lengthIn(FIXED_LENGTHS, identifier) ?? rest.length;
      fields.push({ identifier, data: rest.slice(identifier.length, identifier.length + length) });
      rest = rest.slice(identifier.length + length);
    }
  }
  return fields;
}

/** A template such as `(10)an6(01)n13+cd` fixes lengths that the standard leaves open. */
function lengthInTemplate(template: string, identifier: string): number | undefined {
  const format = template.split(`(${identifier})`)[1]?.split('(')[0];
  if (!format || format.includes('-')) return undefined;
  return format.split('+').reduce((sum, part) => sum + (part.startsWith('cd') ? 1 : Number(/\d+/.exec(part))), 0);
}

function withCheckDigit({ identifier, data }: Gs1Field, { checksumMode }: Encoding): string {
  const length = lengthIn(CHECKED_LENGTHS, identifier);
  const body = data.endsWith(CHECK_DIGIT_MARK) ? data.slice(0, -1) : data;
  if (body !== data || (body.length + 1 === length && checksumMode !== 'check')) return body + checkDigit(body);
  return data.length === length && checksumMode !== 'ignore' ? verified(data) : data;
}

function lengthIn(lengths: typeof FIXED_LENGTHS, identifier: string): number | undefined {
  return lengths.find(([pattern]) => pattern.test(identifier))?.[1];
}
