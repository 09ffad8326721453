import { wording } from './wording.js';

/**
 * The values of a message's placeholders: text, numbers, decimal strings, booleans, dates, other messages, and lists of
 * these. A value is never read as a pattern.
 */
export type MessageArguments = Readonly<Record<string, unknown>>;

/** Text whose language is not chosen yet. Make one with `message`. */
export interface Message {
  /** Its key in `i18n/messages.properties`. */
  readonly key: string;
  /** The values of its placeholders. */
  readonly args?: MessageArguments;
  /** `plugin:<id>`, if that plug-in's bundles come before the core's. */
  readonly owner?: string;
  /** Plain text to show in place of the key if no bundle has it. */
  readonly fallback?: string;
}

/**
 * A message for an error to carry: the caller reads it in their language, and the log in English.
 * @example throw new ConflictError(message('shop.order.closed', { code }));
 */
export function message(key: string, args: MessageArguments = {}): Message {
  return { key, args, owner: wording.owner() };
}

/** Turns message keys into text. */
export interface Translator {
  /** Formats the ICU message in `locale`, by default the caller's. An unknown key comes back as it is. */
  translate(key: string, args?: MessageArguments, locale?: string): string;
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
