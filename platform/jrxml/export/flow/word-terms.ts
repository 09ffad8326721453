import { createHash } from 'node:crypto';
import type { Anchor } from '../../print/link.js';
import type { LinePitch } from './flow-page.js';

// What DOCX and RTF, which are two spellings of Word's documents, have in common.

export const twips = (points: number) => Math.round(points * 20);

export const emus = (points: number) => Math.round(points * 12_700);

/** Rounded down, so that no line grows. */
export const halfPoints = (points: number) => Math.min(3276, Math.max(2, Math.floor(points * 2)));

/** In twips if it is exact, and otherwise in 240ths of a line, rounded down so that no text grows. */
export const lineSpacingOf = (pitch: LinePitch) =>
  Math.max(1, 'exactly' in pitch ? twips(pitch.exactly) : Math.floor(pitch.times * 240));

/** From 0 to 8, if the anchor is an entry of the outline. */
export const outlineLevelOf = (anchor: Anchor | undefined) =>
  anchor && anchor.bookmarkLevel > 0 ? Math.min(anchor.bookmarkLevel, 9) - 1 : undefined;

/** Word takes up to 40 letters, digits and underscores. Other names keep apart by a digest. */
export function bookmarkName(anchor: string): string {
  if (/^[A-Za-z]\w{0,39}$/.test(anchor)) return anchor;
  const digest = createHash('sha256').update(anchor).digest('hex').slice(0, 10);
  return `a_${anchor.replace(/\W/g, '_').slice(0, 27)}_${digest}`;
}
