import { execFileSync } from 'node:child_process';
import { decodeXML } from 'entities';

/** Where its baseline starts, in points from the top left corner. */
export interface Glyph {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

export interface ReadPage {
  readonly width: number;
  readonly height: number;
  readonly glyphs: readonly Glyph[];
}

const PAGE = /<page [^>]*width="([\d.]+)" height="([\d.]+)">([^]*?)<\/page>/g;
const GLYPH = /<char [^>]*? x="([-\d.e]+)" y="([-\d.e]+)"[^>]*? c="([^"]*)"/g;

/** What can be seen of a text. Ligatures and joined forms are their letters. */
export const charactersOf = (text: string) => [...text.normalize('NFKD').replace(/[\s\p{C}]/gu, '')];

export function readPdf(file: string): ReadPage[] {
  const xml = execFileSync('mutool', ['draw', '-q', '-F', 'stext', '-o', '-', file], {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  });
  return Array.from(xml.matchAll(PAGE), ([, width, height, content]) => ({
    width: Number(width),
    height: Number(height),
    glyphs: [...content!.matchAll(GLYPH)].flatMap(([, x, y, character]) =>
      charactersOf(decodeXML(character!)).map((text) => ({ text, x: Number(x), y: Number(y) })),
    ),
  }));
}
