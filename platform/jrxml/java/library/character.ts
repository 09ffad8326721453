import { defineClass } from '../classes/class-table.js';
import { constructors, methods, statics } from '../classes/signature.js';
import { JavaChar } from '../values.js';

const LAST_CODE_POINT = 0x10ffff;

export const textOfCode = (code: number): string => String.fromCodePoint(code < 0 || code > LAST_CODE_POINT ? 0 : code);
const having = (property: RegExp) => (code: number) => property.test(textOfCode(code));

/** No-break spaces are not white space to Java. */
export function isWhitespace(code: number): boolean {
  if (code < 128) return (code >= 9 && code <= 13) || (code >= 28 && code <= 32);
  return /[^\P{Z}\u00a0\u2007\u202f]/u.test(textOfCode(code));
}

const inCase = (change: (text: string) => string) => (code: number) => {
  const changed = change(textOfCode(code));
  return changed.length === 1 ? changed.charCodeAt(0) : code;
};

function digit(code: number, radix: number): number {
  const value = parseInt(textOfCode(code), radix);
  return Number.isNaN(value) ? -1 : value;
}

defineClass('java.lang.Character', {
  extends: ['Comparable'],
  members: () => [
    constructors({ '(char)': (code) => new JavaChar(code) }),
    statics({
      'Character valueOf(char)': (code) => new JavaChar(code),
      'String toString(int)': textOfCode,
      'char[] toChars(int)': (code) =>
        textOfCode(code)
          .split('')
          .map((unit) => new JavaChar(unit.charCodeAt(0))),
      'boolean isDigit(int)': having(/\p{Nd}/u),
      'boolean isLetter(int)': having(/\p{L}/u),
      'boolean isAlphabetic(int)': having(/\p{Alphabetic}/u),
      'boolean isLetterOrDigit(int)': having(/[\p{L}\p{Nd}]/u),
      'boolean isUpperCase(int)': having(/\p{Uppercase}/u),
      'boolean isLowerCase(int)': having(/\p{Lowercase}/u),
      'boolean isSpaceChar(int)': having(/\p{Z}/u),
      'boolean isWhitespace(int)': isWhitespace,
      'char toUpperCase(char)': inCase((text) => text.toUpperCase()),
      'char toLowerCase(char)': inCase((text) => text.toLowerCase()),
      'int getNumericValue(int)': (code) => digit(code, 36),
      'int digit(int, int)': digit,
      'int compare(char, char)': (left, right) => left - right,
    }),
    methods<JavaChar>()({ 'char charValue()': (self) => self.code }),
  ],
});
