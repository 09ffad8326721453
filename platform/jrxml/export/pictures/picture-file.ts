import { decodeBmp } from '../../images/decode-bmp.js';
import { decodeGif } from '../../images/decode-gif.js';
import { asBuffer, describingDamage } from '../../images/probe-image.js';
import type { Raster } from '../../print/raster.js';
import { encodePng } from './encode-png.js';

/** A picture in a format that every office program and browser shows. */
export interface PictureFile {
  /** Also the extension of its file, and its media type after `image/`. */
  readonly format: 'png' | 'jpeg';
  readonly bytes: Uint8Array;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

/** A logo is converted once for as long as its report keeps the file. */
const converted = new WeakMap<Uint8Array, PictureFile>();

/** PNG and JPEG stay as they are; GIF and BMP become PNG. Throws if their pixels turn out to be damaged. */
export function fileOfRaster({ format, bytes, width, height }: Raster): PictureFile {
  if (format === 'png' || format === 'jpeg') return { format, bytes, width, height };
  let file = converted.get(bytes);
  if (!file) {
    const pixels = describingDamage(format, () =>
      format === 'gif' ? decodeGif(asBuffer(bytes)) : decodeBmp(asBuffer(bytes), width, height),
    );
    file = { format: 'png', bytes: encodePng(pixels), width: pixels.width, height: pixels.height };
    converted.set(bytes, file);
  }
  return file;
}

export const dataUriOf = ({ format, bytes }: PictureFile) =>
  `data:image/${format};base64,${asBuffer(bytes).toString('base64')}`;
