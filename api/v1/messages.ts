/** Turns message keys into text. */
export interface Translator {
  /** Formats the ICU message in `locale`, by default the caller's. An unknown key comes back as it is. */
  translate(key: string, args?: Readonly<Record<string, unknown>>, locale?: string): string;
}

/** Tells the caller's language. */
export interface LocaleProvider {
  /** A BCP 47 tag: the request's, else the user's, else the installation's. */
  currentLocale(): string;
}

/** This file's part of `PluginContext`. */
export interface MessageSeams {
  /** Messages in the caller's language. */
  readonly translator: Translator;
  /** The caller's language. */
  readonly localeProvider: LocaleProvider;
}
