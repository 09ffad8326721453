import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { Pixels } from '../../images/pixels.js';
import type { Drawing } from '../../print/drawing.js';
import { svgOf } from './drawing-to-svg.js';
import { encodePng } from './encode-png.js';
import type { PictureFile } from './picture-file.js';

/** 288 dpi: a barcode's thinnest bar is still several pixels wide. */
const PIXELS_PER_POINT = 4;
const MAX_PIXELS = 8_000_000;
const MAX_SIDE = 16_000;

// Writers are synchronous, so the renderer is made ready while the first one that needs it is being imported.
await initWasm(readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));

/** A drawing as a PNG that is sharp at the size, in points, that it is shown at. */
export function rasterize(drawing: Drawing, shown: { width: number; height: number }): PictureFile {
  const scale = Math.min(
    PIXELS_PER_POINT,
    Math.sqrt(MAX_PIXELS / (shown.width * shown.height)),
    MAX_SIDE / Math.max(shown.width, shown.height),
  );
  const width = Math.max(1, Math.round(shown.width * scale));
  const height = Math.max(1, Math.round(shown.height * scale));
  const pixels = pixelsOf(render(svgOf(drawing, { width, height })), width, height);
  return { format: 'png', bytes: encodePng(pixels), width, height };
}

function render(svg: string): Uint8Array {
  const renderer = new Resvg(svg);
  try {
    const image = renderer.render();
    const { pixels } = image;
    image.free();
    return pixels;
  } finally {
    renderer.free();
  }
}

/** Clear pixels are white, so that a program that ignores opacity does not show a barcode as black on black. */
function pixelsOf(premultiplied: Uint8Array, width: number, height: number): Pixels {
  const pixels = new Pixels(width, height);
  const { colors, alpha } = pixels;
  colors.fill(255);
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    const opacity = (alpha[pixel] = premultiplied[4 * pixel + 3]!);
    if (opacity === 0) continue;
    for (let channel = 0; channel < 3; channel++)
      colors[3 * pixel + channel] = (premultiplied[4 * pixel + channel]! * 255) / opacity;
  }
  return pixels;
}
