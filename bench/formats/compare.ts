import type { Glyph, ReadPage } from './read-pdf.js';
import type { ReadText, Reason } from './read-sheets.js';

/** In points. */
export const NEAR = 3;
const SAME_SIZE = 1;

export interface Comparison {
  /** Undefined for a format without pages. */
  readonly hasSamePages?: boolean;
  /** The PDF's characters that are not there, or not on their page. */
  readonly missing: string;
  /** Why, if the cells account for all of those. */
  readonly reasons?: readonly Reason[];
  readonly characters: number;
  readonly nearCharacters?: number;
}

export function comparePages(expected: readonly ReadPage[], actual: readonly ReadPage[]): Comparison {
  const isSameSize = ({ width, height }: ReadPage, index: number) =>
    Math.abs(width - actual[index]!.width) <= SAME_SIZE && Math.abs(height - actual[index]!.height) <= SAME_SIZE;
  const pairs = expected.map(({ glyphs }, index) => [glyphs, actual[index]?.glyphs ?? []] as const);
  return {
    hasSamePages: expected.length === actual.length && expected.every(isSameSize),
    missing: pairs.map(([wanted, found]) => missingOf(textsOf(wanted), textsOf(found))).join(''),
    characters: pairs.reduce((sum, [wanted]) => sum + wanted.length, 0),
    nearCharacters: pairs.reduce((sum, [wanted, found]) => sum + countNear(wanted, found), 0),
  };
}

export function compareText(expected: readonly ReadPage[], { characters, excused }: ReadText): Comparison {
  const wanted = expected.flatMap(({ glyphs }) => textsOf(glyphs));
  const missing = missingOf(wanted, characters);
  const excuses = excused.flatMap((excuse) => excuse.characters);
  const isExcused = missing !== '' && missingOf([...missing], excuses) === '';
  const reasons = isExcused ? [...new Set(excused.map(({ reason }) => reason))] : undefined;
  return { missing, reasons, characters: wanted.length };
}

const textsOf = (glyphs: readonly Glyph[]) => glyphs.map(({ text }) => text);

function missingOf(wanted: readonly string[], found: readonly string[]): string {
  const counts = new Map<string, number>();
  const add = (character: string, change: number) =>
    counts.set(character, (counts.get(character) ?? 0) + change).get(character)!;
  for (const character of found) add(character, 1);
  return wanted.filter((character) => add(character, -1) < 0).join('');
}

function countNear(wanted: readonly Glyph[], found: readonly Glyph[]): number {
  const byText = new Map<string, Glyph[]>(found.map(({ text }) => [text, []]));
  for (const glyph of found) byText.get(glyph.text)!.push(glyph);
  return wanted.filter(({ text, x, y }) =>
    byText.get(text)?.some((other) => Math.hypot(other.x - x, other.y - y) <= NEAR),
  ).length;
}
