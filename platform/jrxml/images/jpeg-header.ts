export interface JpegHeader {
  readonly width: number;
  readonly height: number;
  readonly channels: 1 | 3 | 4;
  /** Adobe's programs store CMYK with every channel inverted. */
  readonly isInverted: boolean;
}

const ADOBE = 0xee;
const START_OF_SCAN = 0xda;
/** Baseline, extended and progressive frames: the ones that PDF readers decode. */
const FRAMES = new Set([0xc0, 0xc1, 0xc2]);

export function readJpegHeader(file: Buffer): JpegHeader {
  let isAdobe = false;
  for (let at = 2; ; at += 2 + file.readUInt16BE(at + 2)) {
    while (file.readUInt8(at) !== 0xff || file.readUInt8(at + 1) === 0xff) at++;
    const marker = file.readUInt8(at + 1);
    if (marker === START_OF_SCAN) throw new Error('lossless and arithmetic coding are not supported');
    isAdobe ||= marker === ADOBE;
    if (!FRAMES.has(marker)) continue;
    const channels = file.readUInt8(at + 9);
    if (file.readUInt8(at + 4) !== 8 || (channels !== 1 && channels !== 3 && channels !== 4)) {
      throw new Error('only 8-bit grey, RGB and CMYK are supported');
    }
    const isInverted = isAdobe && channels === 4;
    return { width: file.readUInt16BE(at + 7), height: file.readUInt16BE(at + 5), channels, isInverted };
  }
}
