import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DEFAULT_STYLE } from '../../print/style.js';
import { layOutGrid } from './lay-out-grid.js';

const PEN = { width: 1, style: 'Solid', color: '#ff0000' };
const at = (x, y, width, height, style = {}) => ({
  x,
  y,
  width,
  height,
  style: { ...DEFAULT_STYLE, ...style },
  source: {},
});
const text = (fullText, ...place) => ({ kind: 'text', fullText, block: { text: fullText }, ...at(...place) });
const gridOf = (...elements) => layOutGrid({ width: 100, height: 100, elements });
const textsOf = ({ slots }) => slots.map((cells) => cells.map((cell) => cell?.element?.fullText ?? '.').join(''));

it('cuts at every edge, and spans an element over the cuts of others', () => {
  const grid = gridOf(text('a', 0, 0, 60, 20), text('b', 30, 30, 70, 20));
  expect([grid.columnCuts, grid.rowCuts]).toEqual([
    [0, 30, 60, 100],
    [0, 20, 30, 50],
  ]);
  expect(textsOf(grid)).toEqual(['aa.', '...', '.bb']);
});

it('gives an overlapped text the room that is left', () => {
  expect(textsOf(gridOf(text('a', 0, 0, 100, 20), text('b', 70, 0, 30, 20)))).toEqual(['ab']);
});

it("gives a frame's background and border to the cells in it, through nested frames", () => {
  const inner = { kind: 'frame', ...at(10, 0, 40, 20), elements: [text('a', 0, 0, 40, 20)] };
  const look = { isOpaque: true, backcolor: '#eeeeee', box: { ...DEFAULT_STYLE.box, leftPen: PEN } };
  const [[, edge, cell]] = gridOf({ kind: 'frame', ...at(10, 0, 90, 20, look), elements: [inner] }).slots;
  expect(edge).toMatchObject({ element: undefined, background: '#eeeeee', leftPen: PEN });
  expect(cell).toMatchObject({ element: { fullText: 'a' }, background: '#eeeeee', leftPen: undefined });
});

it('makes a line along the bottom of a text its border, and lets an image under a text float', () => {
  const image = { kind: 'image', picture: {}, ...at(0, 0, 50, 20) };
  const grid = gridOf(image, text('a', 0, 0, 100, 20), { kind: 'line', ...at(0, 19, 100, 1, { pen: PEN }) });
  expect(grid.slots[0][0]).toMatchObject({ topPen: undefined, bottomPen: PEN });
  expect(grid.floating.map(({ element }) => element)).toEqual([image]);
});

it('has every text exactly once, however they overlap', () => {
  const place = fc.tuple(fc.nat(60), fc.nat(60), fc.nat(40), fc.nat(40));
  const property = fc.property(fc.array(place, { maxLength: 12 }), (places) => {
    const texts = places.map((each, index) => text(`t${index}`, ...each));
    const cells = [...new Set(gridOf(...texts).slots.flat())].filter(Boolean);
    const found = cells.flatMap(({ element, covered = [] }) => [element, ...covered]);
    expect(found.map(({ fullText }) => fullText).sort()).toEqual(texts.map(({ fullText }) => fullText).sort());
  });
  fc.assert(property, { seed: 8 });
});
