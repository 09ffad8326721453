import { inflateSync } from 'node:zlib';
import { Pixels, sampleAt } from './pixels.js';

export interface Png {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly channels: number;
  readonly isInterlaced: boolean;
  readonly palette: Buffer | undefined;
  /** The opacity of each palette entry, or else the one colour that is transparent. */
  readonly transparency: Buffer | undefined;
  readonly compressed: Buffer;
}

/** By colour type: grey, RGB, palette, grey with alpha, RGB with alpha. */
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const PALETTE = 3;
/** The left, top, column step and row step of each pass. */
const WHOLE = [[0, 0, 1, 1]] as const;
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

export function readPng(file: Buffer): Png {
  const chunks = new Map<string, Buffer[]>(['PLTE', 'tRNS', 'IDAT'].map((type) => [type, []]));
  for (let at = 8; at + 8 <= file.length; at += 12 + file.readUInt32BE(at)) {
    chunks.get(file.toString('latin1', at + 4, at + 8))?.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
  }
  const depth = file.readUInt8(24);
  const colorType = file.readUInt8(25);
  const channels = CHANNELS[colorType];
  const palette = colorType === PALETTE ? chunks.get('PLTE')![0] : undefined;
  if (!channels || ![1, 2, 4, 8, 16].includes(depth)) throw new Error('its colour type is not valid');
  if (colorType === PALETTE && (!palette || palette.length < 3 || depth > 8))
    throw new Error('its palette is not valid');
  return {
    width: file.readUInt32BE(16),
    height: file.readUInt32BE(20),
    depth,
    channels,
    isInterlaced: file.readUInt8(28) === 1,
    palette,
    transparency: chunks.get('tRNS')![0],
    compressed: Buffer.concat(chunks.get('IDAT')!),
  };
}

function passesOf({ width, height, depth, channels, isInterlaced }: Png) {
  return [...(isInterlaced ? ADAM7 : WHOLE)]
    .map(([left, top, columnStep, rowStep]) => {
      const columns = Math.ceil((width - left) / columnStep);
      const rows = Math.ceil((height - top) / rowStep);
      return { left, top, columnStep, rowStep, columns, rows, rowBytes: Math.ceil((columns * channels * depth) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
}

/** The filtered rows. It never unpacks much more than the header announces. */
export function inflatePng(png: Png): Buffer {
  const size = passesOf(png).reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  const rows = inflateSync(png.compressed, { maxOutputLength: size + 1024, chunkSize: size + 1024 });
  if (rows.length < size) throw new Error('it has fewer pixels than its header says');
  return rows;
}

export function decodePng(png: Png): Pixels {
  const data = inflatePng(png);
  const pixels = new Pixels(png.width, png.height);
  const setPixel = pixelReader(png, data, pixels);
  const pixelBytes = Math.ceil((png.channels * png.depth) / 8);
  let at = 0;
  for (const { left, top, columnStep, rowStep, columns, rows, rowBytes } of passesOf(png)) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let row = 0; row < rows; row++, at += rowBytes + 1) {
      above = unfilter(data[at]!, data.subarray(at + 1, at + 1 + rowBytes), above, pixelBytes);
      for (let column = 0; column < columns; column++) {
        setPixel(at + 1, column, left + column * columnStep, top + row * rowStep);
      }
    }
  }
  return pixels;
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, pixelBytes: number): Uint8Array {
  if (filter > 4) throw new Error('a row has an unknown filter');
  for (let index = 0; filter > 0 && index < row.length; index++) {
    const left = index < pixelBytes ? 0 : row[index - pixelBytes]!;
    const up = above[index]!;
    if (filter === 1) row[index]! += left;
    else if (filter === 2) row[index]! += up;
    else if (filter === 3) row[index]! += (left + up) >> 1;
    else row[index]! += paeth(left, up, index < pixelBytes ? 0 : above[index - pixelBytes]!);
  }
  return row;
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}

type SetPixel = (rowStart: number, column: number, x: number, y: number) => void;

function pixelReader({ depth, channels, palette, transparency }: Png, data: Buffer, pixels: Pixels): SetPixel {
  if (palette) {
    return (rowStart, column, x, y) => {
      const entry = sampleAt(data, rowStart, column, depth);
      const alpha = transparency?.[entry] ?? 255;
      pixels.set(x, y, palette[3 * entry] ?? 0, palette[3 * entry + 1] ?? 0, palette[3 * entry + 2] ?? 0, alpha);
    };
  }
  const scale = 255 / (2 ** depth - 1);
  const isGrey = channels < 3;
  const hasAlpha = channels % 2 === 0;
  const key = [0, 1, 2].map((channel) => (transparency ? sampleAt(transparency, 0, isGrey ? 0 : channel, 16) : -1));
  return (rowStart, column, x, y) => {
    const first = column * channels;
    const red = sampleAt(data, rowStart, first, depth);
    const green = isGrey ? red : sampleAt(data, rowStart, first + 1, depth);
    const blue = isGrey ? red : sampleAt(data, rowStart, first + 2, depth);
    const isKey = red === key[0] && green === key[1] && blue === key[2];
    const alpha = hasAlpha ? sampleAt(data, rowStart, first + channels - 1, depth) * scale + 0.5 : isKey ? 0 : 255;
    pixels.set(x, y, red * scale + 0.5, green * scale + 0.5, blue * scale + 0.5, alpha);
  };
}
