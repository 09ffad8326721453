import { expect, it } from 'vitest';
import { RowSpool } from './row-spool.js';

const cell = (content) => ({ left: 0, right: 12.5, rowSpan: 2, content });
const text = (text, extras = undefined) => cell({ style: 3, type: 'text', text, value: '', extras });

it('gives back every row as it was written, whatever its texts hold', () => {
  const rows = Array.from({ length: 3000 }, (_, look) => ({
    look,
    cells: [text(''), text(`a\x1fb\n${look}`), text('账😀'), text('=1', { formula: 'A1' }), cell(7)].slice(look % 6),
    pictures: look % 5 ? [] : [{ path: 'a.png', x: 1, y: 2, width: 3, height: 4 }],
  }));
  const spool = new RowSpool();
  for (const row of rows) spool.write(row);
  expect([...spool.read()]).toEqual(rows);
});
