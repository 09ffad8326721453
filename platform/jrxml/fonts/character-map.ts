/** Glyph ids by code point; 0 means that the font has none. */
export interface CharacterMap {
  readonly basic: Uint16Array;
  readonly supplementary: Map<number, number>;
}

const SYMBOL = '3/0';
/** `platform/encoding`, best first. */
const ENCODINGS = ['3/10', '0/4', '3/1', '0/3', '0/2', '0/1', '0/0', SYMBOL, '1/0'];
const CODE_POINTS = 0x110000;

type Assign = (codePoint: number, glyph: number) => void;

const READERS: Readonly<Record<number, (table: Buffer, assign: Assign) => void>> = {
  0: (table, assign) => table.subarray(6, 262).forEach((glyph, code) => assign(code, glyph)),
  4: readSegments,
  6: readTrimmedArray,
  12: readGroups,
};

export function readCharacterMap(cmap: Buffer, glyphCount: number): CharacterMap {
  const subtables = new Map<string, Buffer>();
  for (let entry = 4; entry < 4 + 8 * cmap.readUInt16BE(2); entry += 8) {
    const table = cmap.subarray(cmap.readUInt32BE(entry + 4));
    if (table.readUInt16BE(0) in READERS) {
      subtables.set(`${cmap.readUInt16BE(entry)}/${cmap.readUInt16BE(entry + 2)}`, table);
    }
  }
  const encoding = ENCODINGS.find((candidate) => subtables.has(candidate));
  if (!encoding) throw new Error('it has no Unicode character map');

  const basic = new Uint16Array(0x10000);
  const supplementary = new Map<number, number>();
  const table = subtables.get(encoding)!;
  let assigned = 0;
  READERS[table.readUInt16BE(0)]!(table, (codePoint, glyph) => {
    if (++assigned > CODE_POINTS) throw new Error('its character map is damaged');
    if (glyph >= glyphCount) return;
    if (codePoint < 0x10000) basic[codePoint] = glyph;
    else supplementary.set(codePoint, glyph);
  });
  // Symbol and barcode fonts keep their glyphs at U+F0xx, while templates write plain letters.
  if (encoding === SYMBOL) for (let code = 0; code < 0x100; code++) basic[code] ||= basic[0xf000 + code]!;
  return { basic, supplementary };
}

function readSegments(table: Buffer, assign: Assign): void {
  const size = table.readUInt16BE(6);
  for (let at = 0; at < size; at += 2) {
    const last = Math.min(table.readUInt16BE(14 + at), 0xfffe);
    const first = table.readUInt16BE(16 + size + at);
    const delta = table.readUInt16BE(16 + 2 * size + at);
    const rangeAt = 16 + 3 * size + at;
    const range = table.readUInt16BE(rangeAt);
    for (let code = first; code <= last; code++) {
      const base = range === 0 ? code : table.readUInt16BE(rangeAt + range + 2 * (code - first));
      assign(code, range !== 0 && base === 0 ? 0 : (base + delta) & 0xffff);
    }
  }
}

function readTrimmedArray(table: Buffer, assign: Assign): void {
  const first = table.readUInt16BE(6);
  for (let index = 0; index < table.readUInt16BE(8); index++) assign(first + index, table.readUInt16BE(10 + 2 * index));
}

function readGroups(table: Buffer, assign: Assign): void {
  for (let at = 16; at < 16 + 12 * table.readUInt32BE(12); at += 12) {
    const first = table.readUInt32BE(at);
    const last = table.readUInt32BE(at + 4);
    const glyph = table.readUInt32BE(at + 8);
    for (let code = first; code <= last; code++) assign(code, glyph + code - first);
  }
}
