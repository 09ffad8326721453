import { defineClass } from '../classes/class-table.js';
import { constants, constructors, methods, statics } from '../classes/signature.js';
import { checkIndex, checkRange } from '../collections.js';
import { allowItems, defaultLocale } from '../environment.js';
import { compareTexts } from '../equality.js';
import { illegalArgument, nonNull } from '../exception.js';
import { printf } from '../format/printf.js';
import type { JavaLocale } from '../locale/java-locale.js';
import { Matcher } from '../regex/matcher.js';
import { Pattern, PATTERN_FLAGS } from '../regex/pattern.js';
import { joinValues, repeatText, replaceText, searchable, toText, trim } from '../text.js';
import { JavaChar, Lambda, type Value } from '../values.js';
import { charsetNamed, decode, encode } from './charsets.js';
import { isWhitespace, textOfCode } from './character.js';

export function substring(text: string, start: number, end = text.length): string {
  checkRange(start, end, text.length);
  return text.slice(start, end);
}

function stripLeading(text: string): string {
  let start = 0;
  while (start < text.length && isWhitespace(text.charCodeAt(start))) start++;
  return text.slice(start);
}

function stripTrailing(text: string): string {
  let end = text.length;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export const strip = (text: string): string => stripLeading(stripTrailing(text));

/** Letter by letter, as Java compares without case: ß is not ss. */
export function foldCase(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text.replace(/\p{L}/gu, (letter) =>
    letter.toUpperCase().length === letter.length ? letter.toUpperCase().toLowerCase() : letter,
  );
}

const compareIgnoringCase = (left: string, right: string): number => compareTexts(foldCase(left), foldCase(right));
const hasOwnCasing = ({ language }: JavaLocale): boolean => language === 'tr' || language === 'az' || language === 'lt';
const toUpperCase = (text: string, locale = defaultLocale()): string =>
  hasOwnCasing(locale) ? text.toLocaleUpperCase(locale.language) : text.toUpperCase();
const toLowerCase = (text: string, locale = defaultLocale()): string =>
  hasOwnCasing(locale) ? text.toLocaleLowerCase(locale.language) : text.toLowerCase();

const matcher = (text: string, regex: string): Matcher => new Matcher(Pattern.of(regex), text);

const ofCharacters = (items: Value[]): string => joinValues(items, '');

function codesOf(text: string): number[] {
  allowItems(text.length);
  return Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
}

defineClass('java.lang.CharSequence', {
  members: () => [
    methods<Value>()({
      'int length()': (self) => toText(self).length,
      'boolean isEmpty()': (self) => toText(self) === '',
      'char charAt(int)': (self, index) => toText(self).charCodeAt(checkIndex(index, toText(self).length)),
      'String subSequence(int, int)': (self, start, end) => substring(toText(self), start, end),
      'String substring(int)': (self, start) => substring(toText(self), start),
      'String substring(int, int)': (self, start, end) => substring(toText(self), start, end),
      'int indexOf(String)': (self, part) => searchable(toText(self), part).indexOf(part),
      'int indexOf(String, int)': (self, part, from) => searchable(toText(self), part).indexOf(part, from),
      'int lastIndexOf(String)': (self, part) => searchable(toText(self), part).lastIndexOf(part),
      'int lastIndexOf(String, int)': (self, part, from) =>
        from < 0 ? -1 : searchable(toText(self), part).lastIndexOf(part, from),
    }),
  ],
});

defineClass('java.lang.String', {
  extends: ['CharSequence', 'Comparable'],
  members: () => [
    constructors({
      '()': () => '',
      '(CharSequence)': (text) => text,
      '(char[])': ofCharacters,
      '(byte[])': decode,
      '(byte[], String)': (bytes, name) => decode(bytes, charsetNamed(name)),
      '(byte[], Charset)': decode,
    }),
    statics({
      'String valueOf(Object)': (value) => toText(value),
      'String valueOf(char[])': ofCharacters,
      'String format(String, Object...)': (pattern, values) => printf(defaultLocale(), pattern, values),
      'String format(Locale, String, Object...)': printf,
      'String join(CharSequence, Collection)': (separator, items) => joinValues(items, separator),
      'String join(CharSequence, CharSequence...)': (separator, items) => joinValues(items, separator),
      'Function CASE_INSENSITIVE_ORDER': () =>
        new Lambda((left = null, right = null) => compareIgnoringCase(toText(left), toText(right)), 2),
    }),
    methods<string>()({
      'boolean isBlank()': (text) => stripLeading(text) === '',
      'boolean equalsIgnoreCase(String?)': (text, other) => other !== null && foldCase(text) === foldCase(other),
      'boolean contentEquals(CharSequence)': (text, other) => text === other,
      'int compareToIgnoreCase(String)': compareIgnoringCase,
      'boolean contains(CharSequence)': (text, part) => searchable(text, part).includes(part),
      'boolean startsWith(String)': (text, part) => text.startsWith(part),
      'boolean startsWith(String, int)': (text, part, at) => at >= 0 && text.startsWith(part, at),
      'boolean endsWith(String)': (text, part) => text.endsWith(part),
      'int indexOf(int)': (text, code) => text.indexOf(textOfCode(code)),
      'int indexOf(int, int)': (text, code, from) => text.indexOf(textOfCode(code), from),
      'int lastIndexOf(int)': (text, code) => text.lastIndexOf(textOfCode(code)),
      'int lastIndexOf(int, int)': (text, code, from) => (from < 0 ? -1 : text.lastIndexOf(textOfCode(code), from)),
      'int codePointAt(int)': (text, index) => nonNull(text.codePointAt(checkIndex(index, text.length))),
      'String concat(String)': (text, other) => text + other,
      'String intern()': (text) => text,
      'String trim()': trim,
      'String strip()': strip,
      'String stripLeading()': stripLeading,
      'String stripTrailing()': stripTrailing,
      'String toUpperCase()': toUpperCase,
      'String toUpperCase(Locale)': toUpperCase,
      'String toLowerCase()': toLowerCase,
      'String toLowerCase(Locale)': toLowerCase,
      'String repeat(int)': (text, count) => {
        if (count < 0) throw illegalArgument(`count is negative: ${count}`);
        return repeatText(text, count);
      },
      'String replace(CharSequence, CharSequence)': replaceText,
      'String replace(char, char)': (text, from, to) => text.split(textOfCode(from)).join(textOfCode(to)),
      'String replaceAll(String, String)': (text, regex, replacement) =>
        matcher(text, regex).replace(() => replacement),
      'String replaceFirst(String, String)': (text, regex, replacement) =>
        matcher(text, regex).replace(() => replacement, 1),
      'boolean matches(String)': (text, regex) => matcher(text, regex).matches(),
      'String[] split(String)': (text, regex) => Pattern.of(regex).split(text, 0),
      'String[] split(String, int)': (text, regex, limit) => Pattern.of(regex).split(text, limit),
      'String formatted(Object...)': (pattern, values) => printf(defaultLocale(), pattern, values),
      'char[] toCharArray()': (text) => codesOf(text).map((code) => new JavaChar(code)),
      'byte[] getBytes()': encode,
      'byte[] getBytes(String)': (text, name) => encode(text, charsetNamed(name)),
      'byte[] getBytes(Charset)': encode,
    }),
  ],
});

defineClass('java.util.regex.Pattern', {
  members: () => [
    constants(
      'int',
      PATTERN_FLAGS.map(({ name, bit }) => [name, bit]),
    ),
    statics({
      'Pattern compile(String)': Pattern.of,
      'Pattern compile(String, int)': Pattern.of,
      'boolean matches(String, CharSequence)': (regex, text) => matcher(text, regex).matches(),
      'String quote(String)': Pattern.quote,
    }),
    methods<Pattern>()({
      'Matcher matcher(CharSequence)': (pattern, text) => new Matcher(pattern, text),
      'String[] split(CharSequence)': (pattern, text) => pattern.split(text, 0),
      'String pattern()': (pattern) => pattern.source,
    }),
  ],
});

defineClass('java.util.regex.Matcher', {
  members: () => [
    statics({ 'String quoteReplacement(String)': (text) => text.replace(/[\\$]/g, '\\$&') }),
    methods<Matcher>()({
      'boolean matches()': (self) => self.matches(),
      'boolean lookingAt()': (self) => self.lookingAt(),
      'boolean find()': (self) => self.find(),
      'boolean find(int)': (self, from) => self.find(checkIndex(from, Infinity)),
      'String group()': (self) => self.group(0),
      'String group(int)': (self, group) => self.group(group),
      'String group(String)': (self, group) => self.group(group),
      'int groupCount()': (self) => self.pattern.groupCount,
      'int start()': (self) => self.boundsOf(0)[0],
      'int end()': (self) => self.boundsOf(0)[1],
      'String replaceAll(String)': (self, replacement) => self.replace(() => replacement),
      'String replaceAll(Function)': (self, replacer) => self.replace(() => toText(replacer.call(self))),
      'String replaceFirst(String)': (self, replacement) => self.replace(() => replacement, 1),
    }),
  ],
});
