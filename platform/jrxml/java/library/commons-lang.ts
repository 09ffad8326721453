import { defineClass } from '../classes/class-table.js';
import { statics } from '../classes/signature.js';
import { itemsOf } from '../collections.js';
import {
  capitalize,
  center,
  characters,
  joinValues,
  padEnd,
  padStart,
  repeatText,
  replaceText,
  searchable,
  splitAtAny,
  trim,
  uncapitalize,
} from '../text.js';
import { Calendar, CALENDAR_FIELDS } from '../time/calendar.js';
import { JavaDate } from '../time/java-date.js';
import type { Value } from '../values.js';
import { foldCase, strip } from './string.js';

/** Commons Lang gives null for a null text. */
const nullSafe =
  <Rest extends unknown[]>(change: (text: string, ...rest: Rest) => Value) =>
  (text: string | null, ...rest: Rest): Value =>
    text === null ? null : change(text, ...rest);

const isEmpty = (text: string | null): boolean => !text;
const isBlank = (text: string | null): boolean => strip(text ?? '') === '';
const fromEnd = (text: string, index: number): number => (index < 0 ? Math.max(0, text.length + index) : index);
const slice = (text: string, start: number, end = text.length): string =>
  text.slice(fromEnd(text, start), fromEnd(text, end));
const join = (items: Value, separator: string | null): string =>
  joinValues(
    itemsOf(items).map((item) => item ?? ''),
    separator ?? '',
  );

const before = (text: string, index: number): string => (index < 0 ? text : text.slice(0, index));
const after = (text: string, index: number, mark: string): string => (index < 0 ? '' : text.slice(index + mark.length));

function stripStart(text: string, marks: string | null): string {
  const letters = characters(text);
  const start = letters.findIndex((letter) => (marks === null ? !isBlank(letter) : !marks.includes(letter)));
  return start < 0 ? '' : letters.slice(start).join('');
}

const reverse = (text: string): string => characters(text).reverse().join('');
const capitalizeWords = (text: string): string => text.replace(/\S+/g, capitalize);

const stringMembers = () => [
  statics({
    'String EMPTY': () => '',
    'String SPACE': () => ' ',
    'boolean isEmpty(CharSequence?)': isEmpty,
    'boolean isNotEmpty(CharSequence?)': (text) => !isEmpty(text),
    'boolean isBlank(CharSequence?)': isBlank,
    'boolean isNotBlank(CharSequence?)': (text) => !isBlank(text),
    'boolean isNumeric(CharSequence?)': (text) => /^\p{Nd}+$/u.test(text ?? ''),
    'boolean equals(CharSequence?, CharSequence?)': (left, right) => left === right,
    'boolean equalsIgnoreCase(CharSequence?, CharSequence?)': (left, right) =>
      (left && foldCase(left)) === (right && foldCase(right)),
    'boolean contains(CharSequence?, CharSequence?)': (text, part) =>
      text !== null && part !== null && searchable(text, part).includes(part),
    'boolean containsIgnoreCase(CharSequence?, CharSequence?)': (text, part) =>
      text !== null && part !== null && searchable(foldCase(text), foldCase(part)).includes(foldCase(part)),
    'boolean startsWith(CharSequence?, CharSequence)': (text, part) => text?.startsWith(part) === true,
    'boolean endsWith(CharSequence?, CharSequence)': (text, part) => text?.endsWith(part) === true,
    'int length(CharSequence?)': (text) => text?.length ?? 0,
    'int countMatches(CharSequence?, CharSequence?)': (text, part) =>
      text && part ? searchable(text, part).split(part).length - 1 : 0,
    'String defaultString(String?)': (text) => text ?? '',
    'String defaultString(String?, String?)': (text, otherwise) => text ?? otherwise,
    'String defaultIfEmpty(String?, String?)': (text, otherwise) => text || otherwise,
    'String defaultIfBlank(String?, String?)': (text, otherwise) => (isBlank(text) ? otherwise : text),
    'String trim(String?)': nullSafe(trim),
    'String trimToEmpty(String?)': (text) => trim(text ?? ''),
    'String trimToNull(String?)': (text) => trim(text ?? '') || null,
    'String strip(String?)': nullSafe(strip),
    'String stripToEmpty(String?)': (text) => strip(text ?? ''),
    'String stripStart(String?, String?)': nullSafe(stripStart),
    'String stripEnd(String?, String?)': nullSafe((text, marks: string | null) =>
      reverse(stripStart(reverse(text), marks)),
    ),
    'String stripAccents(String?)': nullSafe((text) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, '')),
    'String normalizeSpace(String?)': nullSafe((text) => trim(text).replace(/\s+/g, ' ')),
    'String deleteWhitespace(String?)': nullSafe((text) => text.replace(/\s/g, '')),
    'String upperCase(String?)': nullSafe((text) => text.toUpperCase()),
    'String lowerCase(String?)': nullSafe((text) => text.toLowerCase()),
    'String capitalize(String?)': nullSafe(capitalize),
    'String uncapitalize(String?)': nullSafe(uncapitalize),
    'String reverse(String?)': nullSafe(reverse),
    'String repeat(String?, int)': nullSafe(repeatText),
    'String leftPad(String?, int)': nullSafe(padStart),
    'String leftPad(String?, int, String)': nullSafe(padStart),
    'String leftPad(String?, int, char)': (text, width, code) =>
      nullSafe(padStart)(text, width, String.fromCharCode(code)),
    'String rightPad(String?, int)': nullSafe(padEnd),
    'String rightPad(String?, int, String)': nullSafe(padEnd),
    'String rightPad(String?, int, char)': (text, width, code) =>
      nullSafe(padEnd)(text, width, String.fromCharCode(code)),
    'String center(String?, int)': nullSafe(center),
    'String center(String?, int, String)': nullSafe(center),
    'String left(String?, int)': nullSafe((text, count: number) => text.slice(0, Math.max(0, count))),
    'String right(String?, int)': nullSafe((text, count: number) =>
      text.slice(Math.max(0, text.length - Math.max(0, count))),
    ),
    'String mid(String?, int, int)': nullSafe((text, start: number, count: number) =>
      text.slice(Math.max(0, start)).slice(0, Math.max(0, count)),
    ),
    'String substring(String?, int)': nullSafe(slice),
    'String substring(String?, int, int)': nullSafe(slice),
    'String substringBefore(String?, String)': nullSafe((text, mark: string) =>
      before(text, searchable(text, mark).indexOf(mark)),
    ),
    'String substringBeforeLast(String?, String)': nullSafe((text, mark: string) =>
      before(text, searchable(text, mark).lastIndexOf(mark)),
    ),
    'String substringAfter(String?, String)': nullSafe((text, mark: string) =>
      after(text, searchable(text, mark).indexOf(mark), mark),
    ),
    'String substringAfterLast(String?, String)': nullSafe((text, mark: string) =>
      after(text, searchable(text, mark).lastIndexOf(mark), mark),
    ),
    'String abbreviate(String?, int)': nullSafe((text, width: number) =>
      text.length <= width ? text : `${text.slice(0, width - 3)}...`,
    ),
    'String replace(String?, String, String)': nullSafe((text, part: string, by: string) =>
      part ? replaceText(text, part, by) : text,
    ),
    'String remove(String?, String)': nullSafe((text, part: string) => replaceText(text, part, '')),
    'String removeStart(String?, String)': nullSafe((text, part: string) =>
      text.startsWith(part) ? text.slice(part.length) : text,
    ),
    'String removeEnd(String?, String)': nullSafe((text, part: string) =>
      text.endsWith(part) ? text.slice(0, text.length - part.length) : text,
    ),
    'String[] split(String?)': nullSafe((text) => splitAtAny(text, ' \t\n\r\f')),
    'String[] split(String?, String)': nullSafe(splitAtAny),
    'String join(Collection?, String?)': (items, separator) => items && join(items, separator),
    'String join(Object[]?, String?)': (items, separator) => items && join(items, separator),
    'String join(Collection?, char)': (items, code) => items && join(items, String.fromCharCode(code)),
  }),
];

const wordMembers = () => [
  statics({
    'String capitalize(String?)': nullSafe(capitalizeWords),
    'String capitalizeFully(String?)': nullSafe((text) => capitalizeWords(text.toLowerCase())),
  }),
];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

const escaping = (marks: RegExp) => nullSafe((text) => text.replace(marks, (mark) => ENTITIES[mark] ?? mark));
const escapeXml = escaping(/[&<>"']/g);
const escapeHtml = escaping(/[&<>"]/g);

const escapeMembers = () => [
  statics({
    'String escapeXml(String?)': escapeXml,
    'String escapeXml10(String?)': escapeXml,
    'String escapeHtml(String?)': escapeHtml,
    'String escapeHtml4(String?)': escapeHtml,
  }),
];

const adding = (field: string) => (date: JavaDate, amount: number) => {
  const calendar = Calendar.at(date.time);
  calendar.add(CALENDAR_FIELDS.indexOf(field), amount);
  return new JavaDate(calendar.time);
};

const dateMembers = () => [
  statics({
    'Date addYears(Date, int)': adding('YEAR'),
    'Date addMonths(Date, int)': adding('MONTH'),
    'Date addWeeks(Date, int)': adding('WEEK_OF_YEAR'),
    'Date addDays(Date, int)': adding('DAY_OF_MONTH'),
    'Date addHours(Date, int)': adding('HOUR_OF_DAY'),
    'Date addMinutes(Date, int)': adding('MINUTE'),
    'boolean isSameDay(Date, Date)': (first, second) => first.civil.epochDay === second.civil.epochDay,
  }),
];

const objectMembers = () => [
  statics({
    'Object defaultIfNull(Object, Object)': (value, otherwise) => value ?? otherwise,
    'Object firstNonNull(Object...)': (values) => values.find((value) => value !== null) ?? null,
  }),
];

const CLASSES = {
  StringUtils: stringMembers,
  StringEscapeUtils: escapeMembers,
  ObjectUtils: objectMembers,
  'time.DateUtils': dateMembers,
};

for (const [name, members] of Object.entries(CLASSES)) {
  for (const version of ['lang3', 'lang']) defineClass(`org.apache.commons.${version}.${name}`, { members });
}
for (const home of ['text', 'lang3.text', 'lang'])
  defineClass(`org.apache.commons.${home}.WordUtils`, { members: wordMembers });

defineClass('net.sf.jasperreports.engine.util.JRStringUtil', {
  members: () => [statics({ 'String xmlEncode(String?)': escapeXml })],
});
