import { deflateSync } from 'node:zlib';
import { decodeBmp } from '../../images/decode-bmp.js';
import { decodeGif } from '../../images/decode-gif.js';
import { decodePng, inflatePng, type Png, readPng } from '../../images/decode-png.js';
import { readJpegHeader } from '../../images/jpeg-header.js';
import type { Pixels } from '../../images/pixels.js';
import { asBuffer, describingDamage } from '../../images/probe-image.js';
import type { Raster } from '../../print/raster.js';
import type { PdfDictionary, PdfFile, PdfObject } from './pdf-file.js';

interface EncodedImage {
  readonly entries: PdfDictionary;
  readonly data: Uint8Array;
  readonly mask?: Uint8Array;
  readonly palette?: Uint8Array;
}

const COLOR_SPACES: Readonly<Record<number, string>> = { 1: 'DeviceGray', 3: 'DeviceRGB', 4: 'DeviceCMYK' };
const FLATE_8_BIT = { BitsPerComponent: 8, Filter: 'FlateDecode' };

/** A logo is converted once for as long as its report keeps the file. */
const encodedImages = new WeakMap<Uint8Array, EncodedImage>();

/** Writes a raster as an image object. `inkSpace` gives the colour space for CMYK. Throws if its pixels turn out to be damaged. */
export function embedImage(file: PdfFile, raster: Raster, inkSpace: () => unknown): PdfObject {
  const image = encodedImages.get(raster.bytes) ?? describingDamage(raster.format, () => encode(raster));
  encodedImages.set(raster.bytes, image);
  const common = { Type: 'XObject', Subtype: 'Image', Width: raster.width, Height: raster.height };
  const entries: PdfDictionary = { ...common, ...image.entries };
  if (entries.ColorSpace === 'DeviceCMYK') entries.ColorSpace = inkSpace();
  const { mask, palette } = image;
  if (mask)
    entries.SMask = file.writeStream(file.reserve({ ...common, ColorSpace: 'DeviceGray', ...FLATE_8_BIT }), mask);
  if (palette)
    entries.ColorSpace = ['Indexed', 'DeviceRGB', palette.length / 3 - 1, file.writeStream(file.reserve(), palette)];
  return file.writeStream(file.reserve(entries), image.data);
}

function encode({ format, bytes, width, height }: Raster): EncodedImage {
  const file = asBuffer(bytes);
  switch (format) {
    case 'jpeg':
      return encodeJpeg(file);
    case 'png':
      return encodePng(readPng(file));
    case 'gif':
      return encodePixels(decodeGif(file));
    case 'bmp':
      return encodePixels(decodeBmp(file, width, height));
  }
}

function encodeJpeg(file: Buffer): EncodedImage {
  const { channels, isInverted } = readJpegHeader(file);
  const Decode = isInverted ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined;
  return {
    entries: { ColorSpace: COLOR_SPACES[channels], BitsPerComponent: 8, Filter: 'DCTDecode', Decode },
    data: file,
  };
}

/** PDF understands PNG's compression, so a PNG without transparency or interlacing goes in as it is. */
function encodePng(png: Png): EncodedImage {
  const { width, depth, channels, palette } = png;
  if (png.isInterlaced || png.transparency || channels % 2 === 0) return encodePixels(decodePng(png));
  inflatePng(png);
  const colors = Math.min(256, Math.floor((palette?.length ?? 0) / 3));
  const DecodeParms = { Predictor: 15, Colors: channels, BitsPerComponent: depth, Columns: width };
  return {
    entries: { ColorSpace: COLOR_SPACES[channels], BitsPerComponent: depth, Filter: 'FlateDecode', DecodeParms },
    data: png.compressed,
    palette: palette?.subarray(0, 3 * colors),
  };
}

function encodePixels({ colors, alpha }: Pixels): EncodedImage {
  const mask = alpha.some((opacity) => opacity < 255) ? deflateSync(alpha) : undefined;
  return { entries: { ColorSpace: 'DeviceRGB', ...FLATE_8_BIT }, data: deflateSync(colors), mask };
}
