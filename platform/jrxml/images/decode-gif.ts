import { Pixels } from './pixels.js';

const EXTENSION = 0x21;
const FRAME = 0x2c;
const GRAPHIC_CONTROL = 0xf9;
const MAX_CODES = 4096;
/** The first row and row step of each pass. */
const INTERLACED_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
] as const;

const paletteBytes = (flags: number) => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);

/** The first frame of a GIF. */
export function decodeGif(file: Buffer): Pixels {
  const pixels = new Pixels(file.readUInt16LE(6), file.readUInt16LE(8));
  const globalPalette = file.subarray(13, 13 + paletteBytes(file.readUInt8(10)));
  let at = 13 + globalPalette.length;
  let transparent = -1;
  while (file.readUInt8(at) === EXTENSION) {
    if (file[at + 1] === GRAPHIC_CONTROL && file.readUInt8(at + 3) & 1) transparent = file.readUInt8(at + 6);
    at = readBlocks(file, at + 2).end;
  }
  if (file[at] !== FRAME) throw new Error('it has no frame');

  const [left = 0, top = 0, width = 0, height = 0] = [1, 3, 5, 7].map((offset) => file.readUInt16LE(at + offset));
  if (width * height > pixels.alpha.length) throw new Error('its frame is larger than the image');
  const flags = file.readUInt8(at + 9);
  const dataAt = at + 10 + paletteBytes(flags);
  const palette = flags & 0x80 ? file.subarray(at + 10, dataAt) : globalPalette;
  const entries = expand(readBlocks(file, dataAt + 1).data, file.readUInt8(dataAt), width * height);

  let index = 0;
  for (const [firstRow, rowStep] of flags & 0x40 ? INTERLACED_PASSES : ([[0, 1]] as const)) {
    for (let y = top + firstRow; y < top + height; y += rowStep) {
      for (let x = left; x < left + width; x++) {
        const entry = entries[index++]!;
        const alpha = entry === transparent ? 0 : 255;
        pixels.set(x, y, palette[3 * entry] ?? 0, palette[3 * entry + 1] ?? 0, palette[3 * entry + 2] ?? 0, alpha);
      }
    }
  }
  return pixels;
}

function readBlocks(file: Buffer, start: number): { data: Buffer; end: number } {
  const blocks: Buffer[] = [];
  let at = start;
  for (let size; (size = file.readUInt8(at++)) > 0; at += size) blocks.push(file.subarray(at, at + size));
  return { data: Buffer.concat(blocks), end: at };
}

/** Undoes LZW. Each code stands for a stretch of the output so far, so the table holds only starts and lengths. */
function expand(data: Buffer, literalBits: number, size: number): Uint8Array {
  if (literalBits > 8) throw new Error('its code size is not valid');
  const output = new Uint8Array(size);
  const starts = new Uint32Array(MAX_CODES);
  const lengths = new Uint16Array(MAX_CODES);
  const clear = 1 << literalBits;
  let codeBits = literalBits + 1;
  let nextCode = clear + 2;
  for (let bit = 0, written = 0; written < size;) {
    const at = bit >> 3;
    const code = ((data[at]! | (data[at + 1]! << 8) | (data[at + 2]! << 16)) >> (bit & 7)) & ((1 << codeBits) - 1);
    bit += codeBits;
    if (bit > 8 * data.length || code === clear + 1 || code >= nextCode) throw new Error('its pixels are damaged');
    if (code === clear) {
      [codeBits, nextCode] = [literalBits + 1, clear + 2];
      continue;
    }
    const length = code < clear ? 1 : lengths[code]!;
    if (code < clear) output[written] = code;
    else for (let offset = 0; offset < length; offset++) output[written + offset] = output[starts[code]! + offset]!;
    // The new code is this stretch and the byte after it, which the next code will write.
    if (nextCode < MAX_CODES) {
      starts[nextCode] = written;
      lengths[nextCode] = length + 1;
      if (nextCode++ === 1 << codeBits) codeBits++;
    }
    written += length;
  }
  return output;
}
