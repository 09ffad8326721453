import type { FontFace } from './font-face.js';
import { fontkitFont } from './load-fontkit.js';
import { requireTable, writeFontFile } from './sfnt.js';

const HINTING_TABLES = ['cvt ', 'fpgm', 'prep'];
const COMPONENT = { wordArguments: 0x01, scale: 0x08, more: 0x20, twoScales: 0x40, matrix: 0x80, hints: 0x100 };
const OUTLINE_HEADER_BYTES = 10;
const IDEOGRAPH_ONE = 0x4e00;

/** Hints are most of a subset's bytes, and PDF readers do without. But some CJK fonts assemble their glyphs by them. */
const needsHints = (face: FontFace) => face.glyphOf(IDEOGRAPH_ONE) !== 0;

/** A bare CFF font of the given glyphs, numbered in that order. */
export function subsetCompactFont(face: FontFace, glyphs: readonly number[]): Uint8Array {
  const subset = fontkitFont(face).createSubset();
  for (const glyph of glyphs) subset.includeGlyph(glyph);
  return subset.encode();
}

/** A TrueType font of the given glyphs, numbered in that order. `latinGlyphs` gives the new numbers of codes to 255. */
export function subsetTrueType(face: FontFace, wanted: readonly number[], latinGlyphs: Uint16Array): Uint8Array {
  const { glyphs, outlines } = collectOutlines(face, wanted);
  const locations = Buffer.alloc(4 * glyphs.length + 4);
  const metrics = Buffer.alloc(4 * glyphs.length);
  const data = Buffer.alloc(outlines.reduce((size, outline) => size + outline.length + (outline.length & 1), 0));
  let offset = 0;
  for (const [index, outline] of outlines.entries()) {
    data.set(outline, offset);
    offset += outline.length + (outline.length & 1);
    locations.writeUInt32BE(offset, 4 * index + 4);
    metrics.writeUInt16BE(Math.round((face.advances[glyphs[index]!] ?? 0) * face.unitsPerEm), 4 * index);
    metrics.writeInt16BE(leftBearingOf(face, glyphs[index]!), 4 * index + 2);
  }

  const patched = (tag: string, at: number, value: number) => {
    const copy = Buffer.from(requireTable(face.tables, tag));
    copy.writeUInt16BE(value, at);
    return copy;
  };
  const tables = new Map<string, Buffer>([
    ['head', patched('head', 50, 1)],
    ['hhea', patched('hhea', 34, glyphs.length)],
    ['maxp', patched('maxp', 4, glyphs.length)],
    ['cmap', latinCharacterMap(latinGlyphs)],
    ['loca', locations],
    ['hmtx', metrics],
    ['glyf', data],
  ]);
  for (const tag of needsHints(face) ? HINTING_TABLES : [])
    if (face.tables.has(tag)) tables.set(tag, face.tables.get(tag)!);
  return writeFontFile(tables);
}

/** Accented letters are built from other glyphs, which join the end of the list and are referred to by new numbers. */
function collectOutlines(face: FontFace, wanted: readonly number[]): { glyphs: number[]; outlines: Buffer[] } {
  const glyphs = [...wanted];
  const outlines: Buffer[] = [];
  const numbers = new Map(glyphs.map((glyph, index) => [glyph, index]));
  const numberOf = (glyph: number) => {
    if (!numbers.has(glyph)) numbers.set(glyph, glyphs.push(glyph) - 1);
    return numbers.get(glyph)!;
  };
  for (const glyph of glyphs) {
    const outline = (needsHints(face) ? outlineOf : unhintedOutlineOf)(face, glyph);
    outlines.push(isComposite(outline) ? renumberComponents(Buffer.from(outline), numberOf) : outline);
  }
  return { glyphs, outlines };
}

function outlineOf(face: FontFace, glyph: number): Buffer {
  const locations = requireTable(face.tables, 'loca');
  const size = requireTable(face.tables, 'head').readUInt16BE(50) === 0 ? 2 : 4;
  if (size * (glyph + 2) > locations.length) return Buffer.alloc(0);
  const offsetOf = (index: number) => locations.readUIntBE(size * index, size) * (size === 2 ? 2 : 1);
  return requireTable(face.tables, 'glyf').subarray(offsetOf(glyph), offsetOf(glyph + 1));
}

const isComposite = (outline: Buffer) => outline.length > OUTLINE_HEADER_BYTES && outline.readInt16BE(0) < 0;

const unhintedOutlines = new WeakMap<FontFace, Buffer[]>();

function unhintedOutlineOf(face: FontFace, glyph: number): Buffer {
  let outlines = unhintedOutlines.get(face);
  if (!outlines) unhintedOutlines.set(face, (outlines = []));
  return (outlines[glyph] ??= withoutHints(outlineOf(face, glyph)));
}

function withoutHints(outline: Buffer): Buffer {
  if (outline.length <= OUTLINE_HEADER_BYTES) return outline;
  if (isComposite(outline)) {
    const copy = Buffer.from(outline);
    const end = forEachComponent(copy, (at) => copy.writeUInt16BE(copy.readUInt16BE(at) & ~COMPONENT.hints, at));
    return copy.subarray(0, end);
  }
  const lengthAt = OUTLINE_HEADER_BYTES + 2 * outline.readInt16BE(0);
  if (lengthAt + 2 > outline.length) return outline;
  const points = outline.subarray(lengthAt + 2 + outline.readUInt16BE(lengthAt));
  return Buffer.concat([outline.subarray(0, lengthAt), Buffer.alloc(2), points]);
}

function renumberComponents(outline: Buffer, numberOf: (glyph: number) => number): Buffer {
  forEachComponent(outline, (at) => outline.writeUInt16BE(numberOf(outline.readUInt16BE(at + 2)), at + 2));
  return outline;
}

/** Visits the start of each component's record, and returns the end of the last. */
function forEachComponent(outline: Buffer, visit: (at: number) => void): number {
  let at = OUTLINE_HEADER_BYTES;
  for (let flags = COMPONENT.more; flags & COMPONENT.more && at + 4 <= outline.length;) {
    flags = outline.readUInt16BE(at);
    visit(at);
    at += flags & COMPONENT.wordArguments ? 8 : 6;
    if (flags & COMPONENT.scale) at += 2;
    else if (flags & COMPONENT.twoScales) at += 4;
    else if (flags & COMPONENT.matrix) at += 8;
  }
  return at;
}

function leftBearingOf(face: FontFace, glyph: number): number {
  const metrics = requireTable(face.tables, 'hmtx');
  const count = requireTable(face.tables, 'hhea').readUInt16BE(34);
  const at = glyph < count ? 4 * glyph + 2 : 4 * count + 2 * (glyph - count);
  return at + 2 <= metrics.length ? metrics.readInt16BE(at) : 0;
}

/** A Windows Unicode map in format 4, with one segment for the codes 0 to 255 and the closing one. */
function latinCharacterMap(latinGlyphs: Uint16Array): Buffer {
  const directory = [0, 1, 3, 1, 0, 12];
  const header = [4, 32 + 2 * latinGlyphs.length, 0, 4, 4, 1, 0];
  const segments = [0xff, 0xffff, 0, 0, 0xffff, 0, 1, 4, 0];
  const words = new Uint16Array(directory.length + header.length + segments.length + latinGlyphs.length);
  words.set([...directory, ...header, ...segments]);
  words.set(latinGlyphs, words.length - latinGlyphs.length);
  return Buffer.from(words.buffer).swap16();
}
