import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { element, page, writePdf } from './fixtures/write-pdf.js';

const folder = mkdtempSync(join(tmpdir(), 'vectors-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Paints a drawing of 200 x 100 with MuPDF, and returns a function that gives a pixel's red, green and blue. */
function paint(...shapes) {
  const picture = { kind: 'drawing', width: 200, height: 100, shapes };
  const file = join(folder, 'drawing.pdf');
  writeFileSync(file, writePdf([page(element('image', { x: 0, y: 0, width: 200, height: 100, picture }))]));
  const pixels = execFileSync('mutool', ['draw', '-q', '-F', 'ppm', '-o', '-', file], { stdio: 'pipe' }).subarray(
    -200 * 100 * 3,
  );
  return (x, y) => [...pixels.subarray(3 * (200 * y + x), 3 * (200 * y + x + 1))];
}

const square = (fill) => ({ kind: 'path', path: [['R', 0, 0, 100, 100]], fill });
const near = (...channels) => channels.map((channel) => expect.closeTo(channel, -1));
const STOPS = [
  { offset: 0, color: '#ff0000' },
  { offset: 1, color: '#0000ff' },
];

it('clips a group inside its transform', () => {
  const at = paint({
    kind: 'group',
    transform: [0, 1, -1, 0, 150, 10],
    clip: [['R', 0, 0, 20, 50]],
    shapes: [square('#ff0000')],
  });
  expect([at(120, 20), at(120, 40), at(90, 20)]).toEqual([near(255, 0, 0), near(255, 255, 255), near(255, 255, 255)]);
});

it('fades a group and nothing after it', () => {
  const corner = { kind: 'path', path: [['R', 0, 0, 10, 10]], fill: '#000000' };
  const at = paint({ kind: 'group', opacity: 0.5, shapes: [square('#000000')] }, corner);
  expect([at(50, 50), at(5, 5)]).toEqual([near(128, 128, 128), near(0, 0, 0)]);
});

it('blends a linear gradient downwards', () => {
  const at = paint(square({ kind: 'linear', x1: 0, y1: 20, x2: 0, y2: 80, stops: STOPS }));
  expect([at(50, 5), at(50, 50), at(50, 95)]).toEqual([near(255, 0, 0), near(126, 0, 129), near(0, 0, 255)]);
});

it('blends a radial gradient from its focus', () => {
  const at = paint(square({ kind: 'radial', x: 30, y: 20, focusX: 30, focusY: 20, radius: 60, stops: STOPS }));
  expect([at(30, 20), at(95, 95)]).toEqual([near(253, 0, 2), near(0, 0, 255)]);
});
