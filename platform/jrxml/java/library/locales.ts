import { defineClass } from '../classes/class-table.js';
import { constants, constructors, methods, statics } from '../classes/signature.js';
import { defaultLocale, defaultZone } from '../environment.js';
import { illegalArgument, quoted } from '../exception.js';
import { currencyDigits } from '../format/decimal-format.js';
import { JavaLocale } from '../locale/java-locale.js';
import { Memory } from '../memory.js';
import { HOUR, MINUTE } from '../time/civil.js';
import { checkField, dateTimeFault } from '../time/temporal.js';
import { TimeZone } from '../time/time-zone.js';
import { JavaObject } from '../values.js';

export class Currency extends JavaObject {
  readonly javaClass = 'java.util.Currency';
  readonly digits: number;

  constructor(readonly code: string) {
    super();
    const digits = currencyDigits(code);
    if (digits === undefined) throw illegalArgument(`${quoted(code)} is not a currency code`);
    this.digits = digits;
  }

  override identity(): string {
    return this.code;
  }

  override toString(): string {
    return this.code;
  }
}

declare module '../classes/signature.js' {
  interface ArgumentTypes {
    Currency: Currency;
  }
}

const NAMED_LOCALES = {
  ...{
    ROOT: '',
    ENGLISH: 'en',
    FRENCH: 'fr',
    GERMAN: 'de',
    ITALIAN: 'it',
    JAPANESE: 'ja',
    KOREAN: 'ko',
    CHINESE: 'zh',
  },
  ...{
    US: 'en-US',
    UK: 'en-GB',
    CANADA: 'en-CA',
    CANADA_FRENCH: 'fr-CA',
    FRANCE: 'fr-FR',
    GERMANY: 'de-DE',
    ITALY: 'it-IT',
  },
  ...{ JAPAN: 'ja-JP', KOREA: 'ko-KR', CHINA: 'zh-CN', PRC: 'zh-CN', TAIWAN: 'zh-TW' },
  ...{ SIMPLIFIED_CHINESE: 'zh-CN', TRADITIONAL_CHINESE: 'zh-TW' },
};

const displayNames = new Memory<string>();

function displayName(type: 'language' | 'region' | 'currency', code: string, { language } = defaultLocale()): string {
  if (!(type === 'region' ? /^[A-Z]{2}$/ : /^[a-z]{2,3}$|^[A-Z]{3}$/).test(code)) return code;
  const shownIn = /^[a-z]{2,3}$/.test(language) ? language : 'en';
  return displayNames.recall(
    `${type} ${code} ${shownIn}`,
    () => new Intl.DisplayNames(shownIn, { type }).of(code) ?? code,
  );
}

function localeName(locale: JavaLocale, shownIn?: JavaLocale): string {
  const language = displayName('language', locale.language, shownIn);
  return locale.country === '' ? language : `${language} (${displayName('region', locale.country, shownIn)})`;
}

defineClass('java.util.Locale', {
  members: () => [
    constants(
      'Locale',
      Object.entries(NAMED_LOCALES).map(([name, tag]) => [name, JavaLocale.parse(tag)]),
    ),
    constructors({
      '(String)': JavaLocale.of,
      '(String, String)': JavaLocale.of,
      '(String, String, String)': JavaLocale.of,
    }),
    statics({
      'Locale getDefault()': defaultLocale,
      'Locale forLanguageTag(String)': JavaLocale.parse,
      'Locale of(String)': JavaLocale.of,
      'Locale of(String, String)': JavaLocale.of,
    }),
    methods<JavaLocale>()({
      'String getLanguage()': (self) => self.language,
      'String getCountry()': (self) => self.country,
      'String getVariant()': (self) => self.variant,
      'String toLanguageTag()': (self) => self.toLanguageTag(),
      'String getDisplayName()': localeName,
      'String getDisplayName(Locale)': localeName,
      'String getDisplayLanguage()': (self) => displayName('language', self.language),
      'String getDisplayLanguage(Locale)': (self, shownIn) => displayName('language', self.language, shownIn),
      'String getDisplayCountry()': (self) => displayName('region', self.country),
      'String getDisplayCountry(Locale)': (self, shownIn) => displayName('region', self.country, shownIn),
    }),
  ],
});

defineClass('java.util.Currency', {
  members: () => [
    statics({
      'Currency getInstance(String)': (code) => new Currency(code),
      'Currency getInstance(Locale)': (locale) => new Currency(locale.currencyCode),
    }),
    methods<Currency>()({
      'String getCurrencyCode()': (self) => self.code,
      'int getDefaultFractionDigits()': (self) => self.digits,
      'String getSymbol()': (self) => defaultLocale().currencySymbolOf(self.code),
      'String getSymbol(Locale)': (self, locale) => locale.currencySymbolOf(self.code),
      'String getDisplayName()': (self) => displayName('currency', self.code),
      'String getDisplayName(Locale)': (self, locale) => displayName('currency', self.code, locale),
    }),
  ],
});

const offsetOf = (hours: number, minutes = 0): TimeZone =>
  TimeZone.ofOffset(checkField('hours', hours, -18, 18) * HOUR + checkField('minutes', minutes, -59, 59) * MINUTE);

function zoneNamed(id: string): TimeZone {
  const zone = TimeZone.find(id);
  if (zone === undefined) throw dateTimeFault(`Unknown time-zone ID: ${quoted(id)}`);
  return zone;
}

defineClass('java.time.ZoneId', {
  members: () => [
    statics({ 'this of(String)': zoneNamed, 'ZoneId systemDefault()': defaultZone }),
    methods<TimeZone>()({ 'String getId()': (zone) => zone.id }),
  ],
});

defineClass('java.time.ZoneOffset', {
  extends: ['ZoneId'],
  members: () => [
    statics({
      'ZoneOffset UTC': () => TimeZone.ofOffset(0),
      'ZoneOffset ofHours(int)': offsetOf,
      'ZoneOffset ofHoursMinutes(int, int)': offsetOf,
    }),
    methods<TimeZone>()({ 'int getTotalSeconds()': (zone) => zone.offsetAt(0) / 1000 }),
  ],
});

// One class of ours stands for all three.
defineClass('java.util.TimeZone', {
  extends: ['ZoneOffset'],
  members: () => [
    statics({
      'TimeZone getDefault()': defaultZone,
      'TimeZone getTimeZone(String)': (id) => TimeZone.find(id) ?? zoneNamed('GMT'),
      'TimeZone getTimeZone(ZoneId)': (zone) => zone,
    }),
    methods<TimeZone>()({
      'String getID()': (zone) => zone.id,
      'String getDisplayName()': (zone) => zone.standardName(defaultLocale()),
      'int getOffset(long)': (zone, time) => zone.offsetAt(Number(time)),
      'int getRawOffset()': (zone) => zone.standardOffsetAt(Date.now()),
      'boolean inDaylightTime(Date)': (zone, { time }) => zone.offsetAt(time) > zone.standardOffsetAt(time),
      'ZoneId toZoneId()': (zone) => zone,
    }),
  ],
});
