import { expect, it } from 'vitest';
import { LateWindow } from './late-window.js';

const placeholder = (id) => ({ kind: 'placeholder', id, x: 100, y: id });
const page = (...elements) => ({ kind: 'page', width: 200, height: 100, elements });
const late = (id) => ({ kind: 'late', id, elements: [{ kind: 'line', x: 1, y: 2 }] });
const ROWS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

function open(...events) {
  const written = [];
  const window = new LateWindow((event) => written.push(event), 8);
  for (const event of events) window.add(event);
  return { window, written };
}

it('lets a page with only "of Y" through at once', () => {
  const events = [page(placeholder(1)), page(placeholder(1)), late(1)];
  expect(open(...events).written).toEqual(events);
});

it('puts content that comes soon in the place of its placeholders, inside frames too', () => {
  const frame = (elements) => ({ kind: 'frame', x: 5, y: 5, elements });
  const { written } = open(page(frame(ROWS.map(placeholder))), page(), ...ROWS.map(late), page());
  expect(written).toEqual([page(frame(ROWS.map((id) => ({ kind: 'line', x: 101, y: id + 2 })))), page(), page()]);
});

it('lets a page go after 32 more, and then holds none for the same content', () => {
  const full = page(...ROWS.map(placeholder));
  const { window, written } = open(...Array(32).fill(full));
  expect(written).toEqual([]);
  for (const event of [full, full, late(1)]) window.add(event);
  expect(written).toEqual([...Array(34).fill(full), late(1)]);
});
