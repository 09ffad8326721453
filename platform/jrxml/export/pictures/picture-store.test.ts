import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { decodeBmp } from '../../images/decode-bmp.js';
import { decodePng, readPng } from '../../images/decode-png.js';
import { probeImage } from '../../images/probe-image.js';
import { DEFAULT_STYLE } from '../../print/style.js';
import { layOut } from '../../text/fixtures/lay-out.js';
import { PictureStore } from './picture-store.js';
import { placePicture } from './place-picture.js';

const read = (name) => readFileSync(new URL(`../../images/fixtures/${name}`, import.meta.url));
const raster = (name) => probeImage(read(name), Infinity);
const drawing = (...shapes) => ({ kind: 'drawing', width: 20, height: 10, shapes });
const bar = (x, fill) => ({ kind: 'path', path: [['R', x, 0, 10, 10]], fill });
const newStore = (warnings = []) =>
  new PictureStore(
    (picture) => picture,
    (message) => warnings.push(message),
  );
const shown = (picture) => ({ picture, width: 20, height: 10 });
const pixelsOf = (placed) => decodePng(readPng(Buffer.from(newStore().add(placed).file.bytes)));
const colorAt = ({ width, colors, alpha }, x, y) => [
  ...colors.subarray(3 * (y * width + x), 3 * (y * width + x + 1)),
  alpha[y * width + x],
];

it('stores equal pictures once', () => {
  const store = newStore();
  const pictures = [
    raster('rgb.png'),
    drawing(bar(0, '#000000')),
    raster('rgb.png'),
    drawing(bar(0, '#000000')),
    drawing(),
  ];
  expect(pictures.map((picture) => store.add(shown(picture)).number)).toEqual([1, 2, 1, 2, 3]);
});

it('turns a BMP into a PNG of the same pixels', () => {
  const picture = raster('24-bit.bmp');
  expect(pixelsOf(shown(picture))).toEqual(decodeBmp(read('24-bit.bmp'), picture.width, picture.height));
});

it('draws four pixels to the point, and clear ones white', () => {
  const pixels = pixelsOf(shown(drawing(bar(0, '#ff000080'))));
  expect([pixels.width, pixels.height]).toEqual([80, 40]);
  expect(colorAt(pixels, 39, 20)).toEqual([255, 0, 0, 128]);
  expect(colorAt(pixels, 40, 20)).toEqual([255, 255, 255, 0]);
});

it('draws text from its own outlines', () => {
  const pixels = pixelsOf(shown(drawing({ kind: 'text', x: 0, y: 0, runs: layOut('I').runs })));
  expect([colorAt(pixels, 5, 24), colorAt(pixels, 20, 24)[3]]).toEqual([[0, 0, 0, 255], 0]);
});

it('cuts a clipped picture to the part that shows', () => {
  const style = { ...DEFAULT_STYLE, scaleImage: 'Clip', horizontalImageAlignment: 'Right' };
  const placed = placePicture(drawing(bar(0, '#ff0000'), bar(10, '#0000ff')), style, {
    x: 5,
    y: 5,
    width: 10,
    height: 30,
  });
  expect(placed).toMatchObject({ x: 5, y: 5, width: 10, height: 10 });
  expect(colorAt(pixelsOf(placed), 1, 1)).toEqual([0, 0, 255, 255]);
});

it('leaves out a damaged picture with a warning', () => {
  const warnings = [];
  const picture = { ...raster('24-bit.bmp'), bytes: read('24-bit.bmp').subarray(0, 30) };
  expect(newStore(warnings).add(shown(picture))).toBeUndefined();
  expect(warnings).toEqual([expect.stringMatching(/^A picture is left out. The BMP image cannot be read/)]);
});
