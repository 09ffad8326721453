import { statics, type MemberTable } from '../../java/classes/signature.js';
import { defaultLocale } from '../../java/environment.js';
import { DecimalFormat } from '../../java/format/decimal-format.js';
import { substring } from '../../java/library/string.js';
import { JavaDouble, JavaFloat } from '../../java/number/boxes.js';
import { parseDouble, parseInteger, type JavaNumber } from '../../java/number/conversions.js';

import { capitalize, joinValues, padStart, repeatText, replaceText, searchable, trim } from '../../java/text.js';

const base = (number: number, radix: number, width = 0): string =>
  padStart(number.toString(radix < 2 || radix > 36 ? 10 : radix), width, '0');
const left = (text: string, count = 1): string => text.slice(0, Math.max(0, count));
const right = (text: string, count = 1): string => substring(text, Math.max(0, text.length - count));
const mid = (text: string, start: number, count = 1): string =>
  substring(text, start - 1, Math.min(text.length, start - 1 + count));
// FIND takes the text first and counts its start from 0; SEARCH takes it second and counts from 1.
const find = (text: string, part: string, start = 0): number => searchable(text, part).indexOf(part, start);
const search = (part: string, text: string, start = 1): number =>
  find(text.toLowerCase(), part.toLowerCase(), start - 1);
const formatted = (number: JavaNumber, pattern: string): string =>
  DecimalFormat.of(pattern, defaultLocale()).format(number);

function fixed(number: JavaNumber, decimals: number, omitsSeparators = false): string {
  return formatted(number, `${omitsSeparators ? '#' : '#,###'}.${repeatText('0', decimals)}`);
}

function substitute(text: string, part: string, replacement: string, occurrence: number | null = null): string {
  if (occurrence === null) return replaceText(text, part, replacement);
  const pieces = searchable(text, part).split(part);
  if (occurrence < 1 || occurrence >= pieces.length) return text;
  return pieces.slice(0, occurrence).join(part) + replacement + pieces.slice(occurrence).join(part);
}

export const textFunctions = (): MemberTable =>
  statics({
    'String BASE(int, int)': base,
    'String BASE(int, int, int)': base,
    'String CHAR(int)': (code) => String.fromCharCode(code),
    'Integer CODE(String?)': (text) => (text ? text.charCodeAt(0) : null),
    'String CLEAN(String?)': (text) => text?.replace(/\p{Cc}/gu, '') ?? null,
    'String CONCATENATE(String...)': (texts) => (texts.length === 0 ? null : joinValues(texts, '')),
    'Boolean EXACT(String?, String?)': (first, second) => (first === null && second === null ? null : first === second),
    'Double DOUBLE_VALUE(String)': (text) => new JavaDouble(parseDouble(text)),
    'Float FLOAT_VALUE(String)': (text) => new JavaFloat(parseDouble(text)),
    'Integer INTEGER_VALUE(String)': (text) => Number(parseInteger(text, 32)),
    'Long LONG_VALUE(String)': (text) => parseInteger(text, 64),
    'Integer FIND(String, String)': find,
    'Integer FIND(String, String, int)': find,
    'Integer SEARCH(String, String)': search,
    'Integer SEARCH(String, String, int)': search,
    'String FIXED(Number, int)': fixed,
    'String FIXED(Number, int, boolean)': fixed,
    'String TEXT(Number, String)': formatted,
    'String LEFT(String)': left,
    'String LEFT(String, int)': left,
    'String RIGHT(String)': right,
    'String RIGHT(String, int)': right,
    'String MID(String, int)': mid,
    'String MID(String, int, int)': mid,
    'Integer LEN(String)': (text) => text.length,
    'String LOWER(String)': (text) => text.toLowerCase(),
    'String UPPER(String)': (text) => text.toUpperCase(),
    'String PROPER(String)': (text) => text.toLowerCase().replace(/\S+/g, capitalize),
    'String TRIM(String)': trim,
    'String LTRIM(String)': (text) => text.trimStart(),
    'String RTRIM(String)': (text) => text.trimEnd(),
    'String REPLACE(String, int, int, String)': (text, start, count, replacement) =>
      substring(text, 0, start - 1) + replacement + substring(text, start - 1 + count),
    'String REPT(String, int)': repeatText,
    'String SUBSTITUTE(String, String, String)': substitute,
    'String SUBSTITUTE(String, String, String, Integer?)': substitute,
    'String T(Object)': (value) => (typeof value === 'string' ? value : ''),
  });
