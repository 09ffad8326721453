import { Memory } from '../memory.js';
import { JavaObject } from '../values.js';
import { findRow } from './data-file.js';

/** What JDK 17 formats with in one locale. Lists of patterns run from the full style to the short one. */
export interface LocaleData {
  readonly zero: string;
  readonly decimal: string;
  readonly grouping: string;
  readonly monetaryDecimal: string;
  readonly monetaryGrouping: string;
  readonly minus: string;
  readonly percent: string;
  readonly perMille: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly notANumber: string;
  readonly currencySymbol: string;
  readonly numberPattern: string;
  readonly percentPattern: string;
  readonly currencyPattern: string;
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  readonly standaloneMonths: readonly string[];
  readonly shortStandaloneMonths: readonly string[];
  /** From Sunday. */
  readonly weekdays: readonly string[];
  readonly shortWeekdays: readonly string[];
  readonly dayHalves: readonly string[];
  readonly eras: readonly string[];
  readonly datePatterns: readonly string[];
  readonly timePatterns: readonly string[];
  readonly dateTimePatterns: readonly string[];
  /** The symbols of widely traded currencies, by their codes. */
  readonly [currencyCode: Uppercase<string>]: string | undefined;
}

export interface WeekRule {
  /** 1 is Sunday, as in java.util.Calendar. */
  readonly firstDay: number;
  readonly minimalDays: number;
}

const RENAMED_LANGUAGES = new Map([
  ['iw', 'he'],
  ['in', 'id'],
  ['ji', 'yi'],
]);

const locales = new Memory<JavaLocale>();

export class JavaLocale extends JavaObject {
  readonly javaClass = 'java.util.Locale';
  private loadedData: LocaleData | undefined;
  private loadedRegion: string[] | undefined;

  private constructor(
    readonly language: string,
    readonly country: string,
    readonly variant: string,
  ) {
    super();
  }

  static of(language: string, country = '', variant = ''): JavaLocale {
    return locales.recall(`${language}_${country}_${variant}`, () => {
      const code = language.toLowerCase();
      return new JavaLocale(RENAMED_LANGUAGES.get(code) ?? code, country.toUpperCase(), variant);
    });
  }

  /** Reads `de-DE`, `de_DE` or `zh-Hant-TW`. */
  static parse(tag: string): JavaLocale {
    const [language = '', ...rest] = tag.trim().split(/[-_]/);
    const script = rest[0]?.length === 4 ? rest.shift() : undefined;
    const country = rest[0] ?? (script?.toLowerCase() === 'hant' ? 'TW' : '');
    return JavaLocale.of(language, country.length === 1 ? '' : country);
  }

  get data(): LocaleData {
    this.loadedData ??= Object.assign(
      {},
      ...['root', this.language, `${this.language}_${this.country}`].map((name): unknown =>
        JSON.parse(findRow('locales', name)?.[0] ?? '{}'),
      ),
    ) as LocaleData;
    return this.loadedData;
  }

  /** The ISO code of the country's currency. */
  get currencyCode(): string {
    return this.region[0] ?? 'XXX';
  }

  get weekRule(): WeekRule {
    return { firstDay: Number(this.region[1] ?? 1), minimalDays: Number(this.region[2] ?? 1) };
  }

  currencySymbolOf(code: string): string {
    const isKnown = findRow('locales', this.toString()) !== undefined;
    if (code === this.currencyCode && (isKnown || code === 'XXX')) return this.data.currencySymbol;
    return this.data[code as Uppercase<string>] ?? code;
  }

  toLanguageTag(): string {
    return [this.language || 'und', this.country].filter(Boolean).join('-');
  }

  override identity(): string {
    return this.toString();
  }

  override toString(): string {
    return [this.language, this.country, this.variant].join('_').replace(/_{1,2}$/, '');
  }

  private get region(): string[] {
    this.loadedRegion ??= (this.country.length === 2 ? findRow('regions', this.country) : undefined) ?? [];
    return this.loadedRegion;
  }
}
