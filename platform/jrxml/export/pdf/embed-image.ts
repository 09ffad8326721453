import { deflateSync } from 'node:zlib';
import { decodeBmp } from '../../images/decode-bmp.js';
import { decodeGif } from '../../images/decode-gif.js';
import { decodePng, inflatePng, type Png, readPng } from '../../images/decode-png.js';
import { readJpegHeader } from '../../images/jpeg-header.js';
import type { Pixels } from '../../images/pixels.js';
import { asBuffer, describingDamage } from '../../images/probe-image.js';
import type { Raster } from '../../print/raster.js';
import type { PdfFile } from './pdf-file.js';
import { reference } from './syntax.js';

interface EncodedImage {
  readonly entries: string;
  readonly data: Uint8Array;
  readonly mask?: Uint8Array;
}

const COLOR_SPACES: Readonly<Record<number, string>> = { 1: '/DeviceGray', 3: '/DeviceRGB', 4: '/DeviceCMYK' };
const FLATE_8_BIT = '/BitsPerComponent 8/Filter/FlateDecode';

/** A logo is converted once for as long as its report keeps the file. */
const encodedImages = new WeakMap<Uint8Array, EncodedImage>();

/** Writes a raster as an image object. Throws if its pixels turn out to be damaged. */
export function embedImage(file: PdfFile, raster: Raster): number {
  const image = encodedImages.get(raster.bytes) ?? describingDamage(raster.format, () => encode(raster));
  encodedImages.set(raster.bytes, image);
  const common = `/Type/XObject/Subtype/Image/Width ${raster.width}/Height ${raster.height}`;
  const mask = image.mask && file.writeEncodedStream(`${common}/ColorSpace/DeviceGray${FLATE_8_BIT}`, image.mask);
  return file.writeEncodedStream(common + image.entries + (mask ? `/SMask ${reference(mask)}` : ''), image.data);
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
  const decode = isInverted ? '/Decode[1 0 1 0 1 0 1 0]' : '';
  return { entries: `/ColorSpace${COLOR_SPACES[channels]}/BitsPerComponent 8/Filter/DCTDecode${decode}`, data: file };
}

/** PDF understands PNG's compression, so a PNG without transparency or interlacing goes in as it is. */
function encodePng(png: Png): EncodedImage {
  const { width, depth, channels, palette } = png;
  if (png.isInterlaced || png.transparency || channels % 2 === 0) return encodePixels(decodePng(png));
  inflatePng(png);
  const colors = Math.min(256, Math.floor((palette?.length ?? 0) / 3));
  const space = palette
    ? `[/Indexed/DeviceRGB ${colors - 1}<${palette.toString('hex', 0, 3 * colors)}>]`
    : COLOR_SPACES[channels];
  const parameters = `<</Predictor 15/Colors ${channels}/BitsPerComponent ${depth}/Columns ${width}>>`;
  return {
    entries: `/ColorSpace${space}/BitsPerComponent ${depth}/Filter/FlateDecode/DecodeParms${parameters}`,
    data: png.compressed,
  };
}

function encodePixels({ colors, alpha }: Pixels): EncodedImage {
  const mask = alpha.some((opacity) => opacity < 255) ? deflateSync(alpha) : undefined;
  return { entries: `/ColorSpace/DeviceRGB${FLATE_8_BIT}`, data: deflateSync(colors), mask };
}
