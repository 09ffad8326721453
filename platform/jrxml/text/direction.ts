import { createRequire } from 'node:module';
import type { Bidi } from 'bidi-js';

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

let library: Bidi | undefined;
const bidi = () => (library ??= (createRequire(import.meta.url)('bidi-js') as () => Bidi)());

/** Embedding levels by character: its own, and its paragraph's. Odd ones run from right to left. */
export interface Directions {
  readonly levels: Uint8Array;
  readonly paragraphLevels: Uint8Array;
}

/**
 * The PDFs of JasperReports follow Unicode 3, in which brackets do not pair up, a slash joins only European digits,
 * and plus and minus cling to a number. Each of those is ordered as a character that behaves so today.
 */
const STAND_INS: Readonly<Record<string, string>> = { '/': '+', '+': '%', '-': '%' };
const asInUnicode3 = (text: string) => text.replace(/[/+\-()[\]{}]/g, (character) => STAND_INS[character] ?? '!');

/** A paragraph's first letter sets its direction. */
export function directionsOf(text: string): Directions {
  const { levels, paragraphs } = bidi().getEmbeddingLevels(asInUnicode3(text), 'auto');
  const paragraphLevels = new Uint8Array(text.length);
  for (const { start, end, level } of paragraphs) paragraphLevels.fill(level, start, end + 1);
  return { levels, paragraphLevels };
}

/** Turns brackets round, as right-to-left text shows them. */
export function mirror(text: string): string {
  return text.replace(/[^\p{L}\s]/gu, (character) => bidi().getMirroredCharacter(character) ?? character);
}

/** Puts the parts of a line from reading order into left-to-right order (rule L2 of the bidirectional algorithm). */
export function inVisualOrder<Part extends { readonly level: number }>(parts: readonly Part[]): Part[] {
  const ordered = [...parts];
  for (let level = parts.reduce((highest, part) => Math.max(highest, part.level), 0); level > 0; level--) {
    for (let first = 0; first < ordered.length; first++) {
      let end = first;
      while (end < ordered.length && ordered[end]!.level >= level) end++;
      ordered.slice(first, end).forEach((part, index) => (ordered[end - 1 - index] = part));
      first = end;
    }
  }
  return ordered;
}
