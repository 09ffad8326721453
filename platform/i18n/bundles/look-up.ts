import type { Pattern } from '../format/pattern.js';
import { BASE_LANGUAGE, fallbackChain } from '../locales.js';
import { BASE, type Bundles } from './read-bundles.js';

/** Where a message may be. */
export interface Sources {
  readonly overrides: Bundles;
  /** A plug-in's bundles if there is one, then the core's. */
  readonly shipped: readonly Bundles[];
}

export interface Found {
  readonly pattern: Pattern;
  /** Whose plural rules and number formats fit the pattern: an English message counts in English for every reader. */
  readonly locale: string;
}

/** An English override replaces the base message, but never hides a translation into the reader's language. */
export function lookUp({ overrides, shipped }: Sources, key: string, locale: string): Found | undefined {
  const find = (bundles: Bundles | undefined, locales: readonly string[]) =>
    locales.map((candidate) => bundles?.get(candidate)?.get(key)).find((pattern) => pattern !== undefined);

  const chain = fallbackChain(locale);
  const holder = shipped.find((bundles) => find(bundles, [...chain, BASE, BASE_LANGUAGE]));
  const translated = find(overrides, chain) ?? find(holder, chain);
  if (translated) return { pattern: translated, locale };

  const pattern = find(overrides, [BASE_LANGUAGE]) ?? find(holder, [BASE, BASE_LANGUAGE]);
  return pattern && { pattern, locale: chain.includes(BASE_LANGUAGE) ? locale : BASE_LANGUAGE };
}

export function keysOf(bundles: Bundles): string[] {
  return [...bundles.values()].flatMap((bundle) => [...bundle.keys()]);
}
