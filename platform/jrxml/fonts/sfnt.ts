/** The tables of one TrueType or OpenType font, by tag. */
export type FontTables = ReadonlyMap<string, Buffer>;

const SIGNATURES = new Set(['\0\x01\0\0', 'true', 'OTTO']);

/** Splits a font file into its tables. A collection (.ttc) gives several fonts. */
export function readFontTables(bytes: Uint8Array): FontTables[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.toString('latin1', 0, 4) !== 'ttcf') return [readDirectory(file, 0)];
  const count = Math.min(file.readUInt32BE(8), 64);
  return Array.from({ length: count }, (_, index) => readDirectory(file, file.readUInt32BE(12 + 4 * index)));
}

function readDirectory(file: Buffer, start: number): FontTables {
  if (!SIGNATURES.has(file.toString('latin1', start, start + 4))) {
    throw new Error('it is not a TrueType or OpenType font');
  }
  const tables = new Map<string, Buffer>();
  for (let index = 0; index < file.readUInt16BE(start + 4); index++) {
    const entry = start + 12 + 16 * index;
    const offset = file.readUInt32BE(entry + 8);
    const end = offset + file.readUInt32BE(entry + 12);
    if (end > file.length) throw new Error('the file is cut off');
    tables.set(file.toString('latin1', entry, entry + 4), file.subarray(offset, end));
  }
  return tables;
}

export function requireTable(tables: FontTables, tag: string): Buffer {
  const table = tables.get(tag);
  if (!table) throw new Error(`it has no '${tag}' table`);
  return table;
}

/** The font's names by their OpenType number: 1 is the family, 4 the full name, 6 the PostScript name. */
export function readNames(tables: FontTables): Map<number, string> {
  const names = new Map<number, string>();
  const table = tables.get('name');
  if (!table) return names;
  for (let index = 0; index < table.readUInt16BE(2); index++) {
    const entry = 6 + 12 * index;
    const id = table.readUInt16BE(entry + 6);
    const isEnglish = table.readUInt16BE(entry + 4) === 0x409;
    if (id > 6 || (names.has(id) && !isEnglish)) continue;
    const start = table.readUInt16BE(4) + table.readUInt16BE(entry + 10);
    const bytes = table.subarray(start, start + table.readUInt16BE(entry + 8));
    const isMacintosh = table.readUInt16BE(entry) === 1;
    names.set(id, isMacintosh ? bytes.toString('latin1') : Buffer.from(bytes).swap16().toString('utf16le'));
  }
  return names;
}

/** Joins tables into a font file. */
export function writeFontFile(tables: FontTables): Buffer {
  const sorted = [...tables].sort(([one], [other]) => (one < other ? -1 : 1));
  const padded = (length: number) => (length + 3) & ~3;
  let offset = 12 + 16 * sorted.length;
  const file = Buffer.alloc(sorted.reduce((size, [, table]) => size + padded(table.length), offset));
  const power = Math.floor(Math.log2(sorted.length));
  file.writeUInt32BE(0x10000, 0);
  file.writeUInt16BE(sorted.length, 4);
  file.writeUInt16BE(16 << power, 6);
  file.writeUInt16BE(power, 8);
  file.writeUInt16BE(16 * sorted.length - (16 << power), 10);
  const view = new DataView(file.buffer, file.byteOffset);
  for (const [index, [tag, table]] of sorted.entries()) {
    file.set(table, offset);
    let checksum = 0;
    for (let at = offset; at < offset + table.length; at += 4) checksum = (checksum + view.getInt32(at)) | 0;
    file.write(tag, 12 + 16 * index, 'latin1');
    view.setInt32(16 + 16 * index, checksum);
    view.setUint32(20 + 16 * index, offset);
    view.setUint32(24 + 16 * index, table.length);
    offset += padded(table.length);
  }
  return file;
}
