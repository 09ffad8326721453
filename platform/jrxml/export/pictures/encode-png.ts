import { crc32, deflateSync } from 'node:zlib';
import type { Pixels } from '../../images/pixels.js';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const EIGHT_BIT_COLOR_WITH_ALPHA = [8, 6, 0, 0, 0];

export function encodePng({ width, height, colors, alpha }: Pixels): Uint8Array {
  // Each row starts with the number of its filter, and 0 is none.
  const rows = Buffer.alloc(height * (1 + 4 * width));
  for (let pixel = 0, at = 0; pixel < alpha.length; pixel++) {
    if (pixel % width === 0) at++;
    rows[at++] = colors[3 * pixel]!;
    rows[at++] = colors[3 * pixel + 1]!;
    rows[at++] = colors[3 * pixel + 2]!;
    rows[at++] = alpha[pixel]!;
  }
  const header = Buffer.concat([word(width), word(height), Buffer.from(EIGHT_BIT_COLOR_WITH_ALPHA)]);
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', deflateSync(rows)), chunk('IEND')]);
}

function chunk(type: string, data: Uint8Array = new Uint8Array()): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
