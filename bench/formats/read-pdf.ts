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
const GLYPH = /<char quad="([^"]*)" x="([-\d.e]+)" y="([-\d.e]+)"[^>]*? c="([^"]*)"/g;
/** The least difference between the greys, of 255, around a glyph that can be seen. */
const LEAST_CONTRAST = 8;

/** What can be seen of a text. Ligatures and joined forms are their letters. */
export const charactersOf = (text: string) => [...text.normalize('NFKD').replace(/[\s\p{C}]/gu, '')];

const draw = (format: string, file: string) =>
  execFileSync('mutool', ['draw', '-q', '-F', format, '-o', '-', file], { stdio: 'pipe', maxBuffer: Infinity });

/** The glyphs that show. One that is covered or clipped is in the file all the same, so the pages are painted too. */
export function readPdf(file: string): ReadPage[] {
  const pictures = greyPages(draw('pgm', file));
  return Array.from(draw('stext', file).toString().matchAll(PAGE), ([, width, height, content], index) => ({
    width: Number(width),
    height: Number(height),
    glyphs: visibleGlyphs(content!, pictures[index]!),
  }));
}

function visibleGlyphs(content: string, picture: GreyPage): Glyph[] {
  let isVisible = false;
  return [...content.matchAll(GLYPH)].flatMap(([, quad, x, y, character]) => {
    const corners = quad!.split(' ').map(Number);
    // The later letters of a ligature have no width, and show if its first does.
    const hasWidth = corners[0] !== corners[2] || corners[1] !== corners[3];
    if (hasWidth) isVisible = contrastIn(picture, corners) >= LEAST_CONTRAST;
    return isVisible ? charactersOf(decodeXML(character!)).map((text) => ({ text, x: Number(x), y: Number(y) })) : [];
  });
}

interface GreyPage {
  readonly width: number;
  readonly pixels: Buffer;
}

function greyPages(files: Buffer): GreyPage[] {
  const pages: GreyPage[] = [];
  for (let at = 0; at < files.length;) {
    const [header, width, height] = /^P5\s(\d+)\s(\d+)\s255\s/.exec(files.toString('latin1', at, at + 32))!;
    const start = at + header.length;
    at = start + Number(width) * Number(height);
    pages.push({ width: Number(width), pixels: files.subarray(start, at) });
  }
  return pages;
}

function contrastIn({ width, pixels }: GreyPage, corners: readonly number[]): number {
  const [xs, ys] = [0, 1].map((axis) => corners.filter((_, index) => index % 2 === axis)) as [number[], number[]];
  const [left, right] = [Math.max(0, Math.floor(Math.min(...xs))), Math.min(width, Math.ceil(Math.max(...xs)))];
  const greys: number[] = [];
  for (let y = Math.max(0, Math.floor(Math.min(...ys))); y < Math.max(...ys); y++)
    greys.push(...pixels.subarray(y * width + left, y * width + Math.max(left, right)));
  return Math.max(...greys) - Math.min(...greys);
}
