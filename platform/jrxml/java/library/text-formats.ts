import { defineClass } from '../classes/class-table.js';
import { constants, constructors, methods, statics } from '../classes/signature.js';
import { defaultLocale, defaultZone } from '../environment.js';
import { DATE_STYLES, stylePattern } from '../format/date-pattern.js';
import { DecimalFormat } from '../format/decimal-format.js';
import { textFieldDateFormat } from '../format/formatter.js';
import { ChoiceFormat, MessageFormat } from '../format/message-format.js';
import { SimpleDateFormat } from '../format/simple-date-format.js';
import type { JavaLocale, LocaleData } from '../locale/java-locale.js';
import { toDouble } from '../number/conversions.js';
import { JavaDate } from '../time/java-date.js';
import { enumeration, JavaObject } from '../values.js';
import { defineEnum } from './object.js';

class DateSymbols extends JavaObject {
  readonly javaClass = 'java.text.DateFormatSymbols';

  constructor(readonly locale: JavaLocale) {
    super();
  }

  get data(): LocaleData {
    return this.locale.data;
  }
}

const MEDIUM = DATE_STYLES.indexOf('medium');
const SHORT = DATE_STYLES.indexOf('short');

const ofPattern = (pattern: string, locale = defaultLocale()): SimpleDateFormat =>
  new SimpleDateFormat(pattern, locale, defaultZone());
const ofDate = (style = MEDIUM, locale = defaultLocale()) => ofPattern(stylePattern(style, undefined, locale), locale);
const ofTime = (style = MEDIUM, locale = defaultLocale()) => ofPattern(stylePattern(undefined, style, locale), locale);
const ofBoth = (date = MEDIUM, time = MEDIUM, locale = defaultLocale()) =>
  ofPattern(stylePattern(date, time, locale), locale);
const symbolsOf = (locale = defaultLocale()): DateSymbols => new DateSymbols(locale);

defineClass('java.text.DateFormat', {
  extends: ['Format'],
  members: () => [
    constants('int', [...DATE_STYLES.map((name, style) => [name.toUpperCase(), style] as const), ['DEFAULT', MEDIUM]]),
    statics({
      'DateFormat getInstance()': () => ofBoth(SHORT, SHORT),
      'DateFormat getDateInstance()': ofDate,
      'DateFormat getDateInstance(int)': ofDate,
      'DateFormat getDateInstance(int, Locale)': ofDate,
      'DateFormat getTimeInstance()': ofTime,
      'DateFormat getTimeInstance(int)': ofTime,
      'DateFormat getTimeInstance(int, Locale)': ofTime,
      'DateFormat getDateTimeInstance()': ofBoth,
      'DateFormat getDateTimeInstance(int, int)': ofBoth,
      'DateFormat getDateTimeInstance(int, int, Locale)': ofBoth,
    }),
    methods<SimpleDateFormat>()({
      'String format(Date)': (self, date) => self.formatInstant(date.time),
      'Date parse(String)': (self, text) => new JavaDate(self.parse(text)),
      'TimeZone getTimeZone()': (self) => self.zone,
      'void setTimeZone(TimeZone)': (self, zone) => (self.zone = zone),
      'void setLenient(boolean)': (self, isLenient) => (self.isLenient = isLenient),
    }),
  ],
});

defineClass('java.text.SimpleDateFormat', {
  extends: ['DateFormat'],
  members: () => [
    constructors({
      '()': () => ofBoth(SHORT, SHORT),
      '(String)': ofPattern,
      '(String, Locale)': ofPattern,
      '(String, DateFormatSymbols)': (pattern, symbols) => ofPattern(pattern, (symbols as DateSymbols).locale),
    }),
    methods<SimpleDateFormat>()({
      'String toPattern()': (self) => self.pattern,
      'void applyPattern(String)': (self, pattern) => (self.pattern = pattern),
    }),
  ],
});

defineClass('java.text.DateFormatSymbols', {
  members: () => [
    constructors({ '()': symbolsOf, '(Locale)': symbolsOf }),
    statics({ 'this getInstance()': symbolsOf, 'this getInstance(Locale)': symbolsOf }),
    methods<DateSymbols>()({
      'String[] getMonths()': ({ data }) => [...data.months, ''],
      'String[] getShortMonths()': ({ data }) => [...data.shortMonths, ''],
      'String[] getWeekdays()': ({ data }) => ['', ...data.weekdays],
      'String[] getShortWeekdays()': ({ data }) => ['', ...data.shortWeekdays],
      'String[] getAmPmStrings()': ({ data }) => [...data.dayHalves],
    }),
  ],
});

defineClass('java.text.MessageFormat', {
  members: () => [
    constructors({
      '(String)': (pattern) => new MessageFormat(pattern),
      '(String, Locale)': (pattern, locale) => new MessageFormat(pattern, locale),
    }),
    statics({ 'String format(String, Object...)': (pattern, values) => new MessageFormat(pattern).format(values) }),
    methods<MessageFormat>()({ 'String format(Object[])': (self, values) => self.format(values) }),
  ],
});

defineClass('java.text.ChoiceFormat', {
  members: () => [
    constructors({ '(String)': (pattern) => new ChoiceFormat(pattern) }),
    methods<ChoiceFormat>()({ 'String format(Object)': (self, value) => self.format(toDouble(value)) }),
  ],
});

class FormatFactory extends JavaObject {
  readonly javaClass = 'net.sf.jasperreports.engine.util.FormatFactory';
}

export const FORMAT_FACTORY = new FormatFactory();

defineClass(FORMAT_FACTORY.javaClass, {
  members: () => [
    methods<FormatFactory>()({
      'DateFormat createDateFormat(String?, Locale?, TimeZone?)': (_self, pattern, locale, zone) =>
        textFieldDateFormat(pattern ?? undefined, locale ?? defaultLocale(), zone ?? defaultZone()),
      'NumberFormat createNumberFormat(String?, Locale?)': (_self, pattern, locale) =>
        pattern?.trim() ? DecimalFormat.of(pattern, locale ?? defaultLocale()) : null,
    }),
  ],
});

defineEnum(enumeration('java.text.Normalizer.Form', ['NFD', 'NFC', 'NFKD', 'NFKC']));

defineClass('java.text.Normalizer', {
  members: () => [statics({ 'String normalize(CharSequence, Form)': (text, form) => text.normalize(String(form)) })],
});
