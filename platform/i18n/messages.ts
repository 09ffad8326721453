import type { Message, Registration, Translator } from '../../api/v1/index.js';
import { currentLocale } from '../context/call-context.js';
import { keysOf, lookUp, type Sources } from './bundles/look-up.js';
import { BASE, readBundles, type BundleFile, type Bundles } from './bundles/read-bundles.js';
import { formatMessage } from './format/format-message.js';
import { BASE_LANGUAGE, canonicalLocale, fallbackChain, languageOf } from './locales.js';

const NONE: Bundles = new Map();

interface Contribution {
  readonly owner: string;
  readonly bundles: Bundles;
}

/** One start of a plug-in. Its messages outlast `close` here, for the calls that are still under way. */
export interface RegisteredBundles extends Registration {
  format(message: Message, locale?: string): string;
  inEnglish(message: Message): string;
}

/** The parts of a menu entry that have to do with its wording. */
interface Menu {
  readonly owner: string;
  readonly path: string;
  readonly label: string;
  readonly section?: string;
}

/** Every message of the core, of the running plug-ins and of the users. */
export class Messages {
  private readonly contributions = new Set<Contribution>();
  private readonly core: Bundles;
  private overrides = NONE;

  constructor(coreFiles: readonly BundleFile[]) {
    this.core = readBundles(coreFiles);
  }

  /** Adds a plug-in's bundles. While it has two registrations, as during an upgrade, the newer hides the older. */
  register(owner: string, files: readonly BundleFile[]): RegisteredBundles {
    const contribution = { owner, bundles: readBundles(files) };
    this.contributions.add(contribution);
    const shipped = [contribution.bundles, this.core];
    return {
      close: () => void this.contributions.delete(contribution),
      format: (message, locale) =>
        formatMessage(message, chosen(locale), () => ({ overrides: this.overrides, shipped })),
      inEnglish: (message) => formatMessage(message, BASE_LANGUAGE, () => ({ overrides: NONE, shipped })),
    };
  }

  replaceOverrides(overrides: Bundles): void {
    this.overrides = overrides;
  }

  forOwner(owner: string): Translator {
    return { translate: (key, args, locale) => this.format({ key, args, owner }, locale) };
  }

  /** In `locale`, by default the caller's. */
  format(message: Message, locale?: string): string {
    return formatMessage(message, chosen(locale), ({ owner }) => this.sourcesOf(owner));
  }

  /** As shipped, with no override, so that a log line can be searched for. */
  inEnglish(message: Message): string {
    return formatMessage(message, BASE_LANGUAGE, ({ owner }) => ({ ...this.sourcesOf(owner), overrides: NONE }));
  }

  /** In the caller's language: `/identity/users` by `menu.identity.users`, its section by `menu.section.<name>`. */
  translateMenu<Entry extends Menu>(menu: Entry): Entry {
    const { owner, path, label, section } = menu;
    const translate = (key: string, fallback: string) => this.format({ key, owner, fallback });
    return {
      ...menu,
      label: translate(['menu', ...path.split('/').filter(Boolean)].join('.'), label),
      section: section && translate(`menu.section.${section.toLowerCase().replaceAll(' ', '-')}`, section),
    };
  }

  /** The pattern that counts in `locale`, by key: for one plug-in's keys, or else for the core's and the users' own. */
  patterns(locale: string, owner?: string): Record<string, string> {
    const listed = owner ? [this.bundlesOf(owner)] : [this.core, this.overrides];
    return patternsOf(listed, this.sourcesOf(owner), locale);
  }

  /** The same with no override. */
  shippedPatterns(locale: string, owner?: string): Record<string, string> {
    const listed = [owner ? this.bundlesOf(owner) : this.core];
    return patternsOf(listed, { ...this.sourcesOf(owner), overrides: NONE }, locale);
  }

  /** The overridden keys for which the core and the users have only English to offer in `locale`. */
  untranslatedOverrides(locale: string): string[] {
    const sources = this.sourcesOf(undefined);
    return [...new Set(keysOf(this.overrides))].filter(
      (key) => lookUp(sources, key, locale)?.locale === BASE_LANGUAGE && locale !== BASE_LANGUAGE,
    );
  }

  /** The plug-ins that are running. */
  owners(): string[] {
    return [...new Set([...this.contributions].map(({ owner }) => owner))];
  }

  /** Every locale that has messages. */
  locales(): string[] {
    const locales = [...this.allShipped(), this.overrides].flatMap((bundles) => [...bundles.keys()]);
    return [...new Set([BASE_LANGUAGE, ...locales])].filter((locale) => locale !== BASE).sort();
  }

  speaks(locale: string): boolean {
    if (languageOf(locale) === BASE_LANGUAGE) return true;
    const all = [...this.allShipped(), this.overrides];
    return fallbackChain(locale).some((candidate) => all.some((bundles) => bundles.has(candidate)));
  }

  /** The placeholders that any shipped wording of a message uses, or `undefined` if none is shipped. */
  argumentsOf(key: string): string[] | undefined {
    const patterns = this.allShipped().flatMap((bundles) =>
      [...bundles.values()].flatMap((bundle) => bundle.get(key) ?? []),
    );
    if (patterns.length === 0) return undefined;
    return [...new Set(patterns.flatMap(({ argumentKinds }) => [...argumentKinds.keys()]))];
  }

  private allShipped(): Bundles[] {
    return [this.core, ...[...this.contributions].map(({ bundles }) => bundles)];
  }

  private bundlesOf(owner: string | undefined): Bundles {
    return [...this.contributions].findLast((contribution) => contribution.owner === owner)?.bundles ?? NONE;
  }

  private sourcesOf(owner: string | undefined): Sources {
    return { overrides: this.overrides, shipped: [this.bundlesOf(owner), this.core] };
  }
}

function chosen(locale: string | undefined): string {
  return canonicalLocale(locale ?? currentLocale()) ?? BASE_LANGUAGE;
}

function patternsOf(listed: readonly Bundles[], sources: Sources, locale: string): Record<string, string> {
  const entries = [...new Set(listed.flatMap(keysOf))].flatMap((key) => {
    const found = lookUp(sources, key, locale);
    return found ? [[key, found.pattern.text] as const] : [];
  });
  return Object.fromEntries(entries);
}
