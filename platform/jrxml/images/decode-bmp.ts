import { Pixels, sampleAt } from './pixels.js';

const COMPRESSION = { none: 0, runLength8: 1, runLength4: 2, bitFields: 3 };
const OS2_HEADER = 12;
const HEADER_WITH_ALPHA = 56;

type SetEntry = (x: number, row: number, entry: number) => void;

/** `width` and `height` are those of the header. */
export function decodeBmp(file: Buffer, width: number, height: number): Pixels {
  const headerSize = file.readUInt32LE(14);
  const isOs2 = headerSize === OS2_HEADER;
  const depth = file.readUInt16LE(isOs2 ? 24 : 28);
  const compression = isOs2 ? COMPRESSION.none : file.readUInt32LE(30);
  if (compression > COMPRESSION.bitFields || ![1, 2, 4, 8, 16, 24, 32].includes(depth)) {
    throw new Error('its compression or colour depth is not supported');
  }
  const data = file.subarray(file.readUInt32LE(10));
  const rowBytes = 4 * Math.ceil((width * depth) / 32);
  const isRunLength = compression === COMPRESSION.runLength8 || compression === COMPRESSION.runLength4;
  if (!isRunLength && data.length < rowBytes * (height - 1) + (width * depth) / 8) throw new RangeError('too short');

  const pixels = new Pixels(width, height);
  const isTopDown = !isOs2 && file.readInt32LE(22) < 0;
  const yOf = (row: number) => (isTopDown ? row : height - 1 - row);
  const setEntry: SetEntry = (x, row, entry) => {
    const at = 14 + headerSize + entry * (isOs2 ? 3 : 4);
    pixels.set(x, yOf(row), file[at + 2] ?? 0, file[at + 1] ?? 0, file[at] ?? 0, 255);
  };
  if (isRunLength) {
    expandRuns(data, compression === COMPRESSION.runLength8 ? 8 : 4, setEntry);
    return pixels;
  }

  const [red = 0, green = 0, blue = 0, alpha = 0] = channelMasks(file, depth, compression);
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      if (depth <= 8) {
        setEntry(x, row, sampleAt(data, row * rowBytes, x, depth));
        continue;
      }
      const value = data.readUIntLE(row * rowBytes + (x * depth) / 8, depth / 8);
      pixels.set(x, yOf(row), channel(value, red), channel(value, green), channel(value, blue), channel(value, alpha));
    }
  }
  return pixels;
}

const channel = (value: number, mask: number) => (mask === 0 ? 255 : Math.round((((value & mask) >>> 0) / mask) * 255));

function channelMasks(file: Buffer, depth: number, compression: number): number[] {
  if (compression !== COMPRESSION.bitFields) return depth === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  const offsets = file.readUInt32LE(14) >= HEADER_WITH_ALPHA ? [54, 58, 62, 66] : [54, 58, 62];
  return offsets.map((offset) => file.readUInt32LE(offset));
}

function expandRuns(data: Buffer, depth: number, setEntry: SetEntry): void {
  const ESCAPE = { endOfRow: 0, endOfImage: 1, move: 2 };
  for (let at = 0, x = 0, row = 0; at + 1 < data.length; at += 2) {
    const count = data[at]!;
    const value = data[at + 1]!;
    if (count > 0) {
      for (let index = 0; index < count; index++)
        setEntry(x++, row, sampleAt(data, at + 1, index % (8 / depth), depth));
    } else if (value === ESCAPE.endOfImage) {
      return;
    } else if (value === ESCAPE.endOfRow) {
      [x, row] = [0, row + 1];
    } else if (value === ESCAPE.move) {
      at += 2;
      [x, row] = [x + data.readUInt8(at), row + data.readUInt8(at + 1)];
    } else {
      for (let index = 0; index < value; index++) setEntry(x++, row, sampleAt(data, at + 2, index, depth));
      at += 2 * Math.ceil((value * depth) / 16);
    }
  }
}
