import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { getResolvedPDFJS } from 'unpdf';
import { expect, it } from 'vitest';
import { openPdf } from '../../../../test/pdf-text.js';
import { probeImage } from '../../images/probe-image.js';
import { element, page, writePdf } from './fixtures/write-pdf.js';

const FOLDER = new URL('../../images/fixtures/', import.meta.url);
const fileOf = (name) => readFileSync(new URL(name, FOLDER));
const imageOf = (bytes) => element('image', { picture: probeImage(bytes, 100_000) });

/** The image's pixels as a PDF reader decodes them, each as red, green, blue and perhaps alpha. */
async function pixelsOf(name) {
  const { OPS } = await getResolvedPDFJS();
  const sheet = await (await openPdf(writePdf([page(imageOf(fileOf(name)))]))).getPage(1);
  const { fnArray, argsArray } = await sheet.getOperatorList();
  const [id] = argsArray[fnArray.indexOf(OPS.paintImageXObject)];
  const { data, width, height } = await new Promise((resolve) => sheet.objs.get(id, resolve));
  const size = data.length / (width * height);
  return Array.from({ length: width * height }, (_, index) => [...data.subarray(index * size, (index + 1) * size)]);
}

const LETTERS = { '255,0,0': 'R', '0,255,0': 'G', '0,0,255': 'B', '255,255,255': 'W' };
const lettersOf = (pixels) => pixels.map((pixel) => (pixel[3] === 0 ? '.' : LETTERS[pixel.slice(0, 3)])).join('');

it.each([
  'rgb.png',
  'palette.png',
  'interlaced-16-bit.png',
  'plain.gif',
  '24-bit.bmp',
  '8-bit.bmp',
  'run-length.bmp',
  'top-down-565.bmp',
])('keeps every pixel of %s', async (name) =>
  expect(lettersOf(await pixelsOf(name))).toBe('RGBWR' + 'GBWRG' + 'RGBWR'),
);

it.each(['clear-alpha.png', 'clear-palette.png', 'clear-key.png', 'clear.gif'])(
  'keeps the transparency of %s',
  async (name) => expect(lettersOf(await pixelsOf(name))).toBe('RGB.R' + 'GB.RG' + 'RGB.R'),
);

it('decodes an interlaced GIF that outgrows its code table', async () => {
  const greyAt = (x, y) => (x * x + 7 * x * y + y ** 3) % 251;
  const greys = (await pixelsOf('interlaced-long.gif')).map(([red]) => red);
  expect(greys).toEqual(Array.from({ length: 96 * 96 }, (_, index) => greyAt(index % 96, Math.floor(index / 96))));
});

it.each(['progressive.jpg', 'cmyk.jpg'])('shows the red of %s', async (name) => {
  const [[red, green, blue]] = await pixelsOf(name);
  expect(red - Math.max(green, blue)).toBeGreaterThan(150);
});

it('stores the same image once, however often it is read', () => {
  const pdf = writePdf([1, 2, 3].map(() => page(imageOf(fileOf('rgb.png')))));
  expect(
    Buffer.from(pdf)
      .toString('latin1')
      .match(/\/Subtype \/Image/g),
  ).toHaveLength(1);
});

it('refuses an image with too many pixels before decoding it', () => {
  expect(() => probeImage(fileOf('rgb.png'), 14)).toThrow('The PNG image is 5 x 3 pixels, more than the limit of 14.');
});

it('refuses a file that is cut off, and passes over one that is no raster', () => {
  expect(() => probeImage(fileOf('rgb.png').subarray(0, 50), 100)).toThrow(
    'The PNG image cannot be read: it is cut off',
  );
  expect(probeImage(Buffer.from('<svg/>'), 100)).toBeUndefined();
});

it('warns of an image whose pixels are damaged', () => {
  const warnings = [];
  writePdf([page(imageOf(fileOf('rgb.png').fill(0, 43, 50)))], { warnings });
  expect(warnings).toEqual([expect.stringMatching(/^The PNG image cannot be read: .* left blank\.$/)]);
});

it('names the fault of any damaged image, or embeds it', () => {
  const files = readdirSync(FOLDER).map(fileOf);
  const damage = fc.array(fc.tuple(fc.nat(200), fc.nat(255)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(...files), damage, (file, changes) => {
      const bytes = Uint8Array.from(file);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      const messages = [];
      try {
        writePdf([page(imageOf(bytes))], { warnings: messages });
      } catch (error) {
        messages.push(error.message);
      }
      for (const message of messages) expect(message).toMatch(/^The \w+ image (is|cannot be read: (?!Cannot))/);
    }),
    { seed: 5, numRuns: 2000 },
  );
});
