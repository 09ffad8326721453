import type { Raster } from '../print/raster.js';
import { readJpegHeader } from './jpeg-header.js';

interface Format {
  readonly name: Raster['format'];
  readonly signature: RegExp;
  readonly size: (file: Buffer) => { width: number; height: number };
}

/* eslint-disable no-control-regex -- file signatures are binary */
const FORMATS: readonly Format[] = [
  {
    name: 'png',
    signature: /^\x89PNG\r\n\x1a\n/,
    size(file) {
      if (!file.includes('IEND')) throw new RangeError('no end');
      return { width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
    },
  },
  { name: 'jpeg', signature: /^\xff\xd8\xff/, size: readJpegHeader },
  {
    name: 'gif',
    signature: /^GIF8[79]a/,
    size: (file) => ({ width: file.readUInt16LE(6), height: file.readUInt16LE(8) }),
  },
  {
    name: 'bmp',
    signature: /^BM[^]{13}\0\0\0/,
    size: (file) =>
      file.readUInt32LE(14) === 12
        ? { width: file.readUInt16LE(18), height: file.readUInt16LE(20) }
        : { width: file.readInt32LE(18), height: Math.abs(file.readInt32LE(22)) },
  },
];
/* eslint-enable no-control-regex */

export const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Reads an image's format and size without decoding it. Nothing if it is not a PNG, JPEG, GIF or BMP. */
export function probeImage(bytes: Uint8Array, maxPixels: number): Raster | undefined {
  const file = asBuffer(bytes);
  const start = file.toString('latin1', 0, 18);
  const format = FORMATS.find(({ signature }) => signature.test(start));
  if (!format) return undefined;

  const { width, height } = describingDamage(format.name, () => format.size(file));
  const label = `The ${format.name.toUpperCase()} image is ${width} x ${height} pixels`;
  if (width < 1 || height < 1) throw new Error(`${label}, so there is nothing to draw.`);
  if (width * height > maxPixels) throw new Error(`${label}, more than the limit of ${maxPixels}.`);
  return { kind: 'raster', format: format.name, width, height, bytes };
}

/** Runs a reader, and words its failure for the user. Reading past the end of a Buffer is a RangeError. */
export function describingDamage<Result>(format: Raster['format'], read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'it is cut off or damaged' : (cause as Error).message;
    throw new Error(`The ${format.toUpperCase()} image cannot be read: ${reason}.`, { cause });
  }
}
